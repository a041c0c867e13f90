package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WritingTest extends FileFixture {
    private static final String MODEL = """
            \\Problem name: sample
            Maximize
             gain: 3 x - 0.5 y + 7
            Subject To
             band: x + y >= 1
             \\ The upper side of the same row:
             x + y <= 2.5
             tie: - x + 2 n = 0
            Bounds
             0 <= y <= -1
             0 <= n <= +inf
            General
             n
            End
            """;

    private String written(LinearProgram program, String name) throws IOException {
        ModelFiles.write(program, folder.resolve(name), warnings::add);
        return Files.readString(folder.resolve(name));
    }

    @Test
    void anLpFileStatesBothBoundsWhereReadersDiffer() throws IOException {
        assertThat(written(read("m.lp", MODEL), "out.lp")).isEqualTo(MODEL);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anMpsFileKeepsToTheFixedColumnsAndStatesBothBoundsWhereReadersDiffer() throws IOException {
        assertThat(written(read("m.lp", MODEL), "out.mps")).isEqualTo("""
                NAME          sample
                OBJSENSE
                    MAX
                ROWS
                 N  gain
                 G  band
                 E  tie
                COLUMNS
                    x         gain      3
                    x         band      1
                    x         tie       -1
                    y         gain      -0.5
                    y         band      1
                    MARKER    'MARKER'                 'INTORG'
                    n         tie       2
                    MARKER    'MARKER'                 'INTEND'
                RHS
                    RHS       gain      -7
                    RHS       band      1
                RANGES
                    RANGE     band      1.5
                BOUNDS
                 LO BOUND     y         0
                 UP BOUND     y         -1
                 LO BOUND     n         0
                 PL BOUND     n
                ENDATA
                """);
    }

    @Test
    void namesAreChangedWithoutCollisionsAndWithAWarning() throws IOException {
        BulkBuilder builder = LinearProgram.bulkBuilder();
        List.of("a b", "a_b", "a-b", "2x", "end", "x[1]").forEach(builder::addVariable);
        LinearProgram copy = read("copy.lp", written(builder.build(), "out.lp"));
        assertThat(copy.variableNames()).containsExactly("a_b_2", "a_b", "a_b_3", "_2x", "_end", "x(1)");
        assertThat(warnings).singleElement().asString().contains("'a b' is renamed 'a_b_2'", "4 more");
    }

    @Test
    void numbersThatOtherSolversMisreadGetAWarning() throws IOException {
        assertThat(written(read("m.lp", "min 1/3 x bounds x <= 1e25/1 end"), "out.lp"))
                .contains("1/3 x", "1e25/1");
        assertThat(warnings).hasSize(2);
    }

    @Test
    void whatAFormatCannotHoldIsRefusedAndTheOldFileStaysWhole() throws IOException {
        LinearProgram crossed = read("m.lp", "min x st r: 2 <= x <= 1 end");
        Path old = save("out.mps", "precious");
        assertThatThrownBy(() -> written(crossed, "out.mps")).hasMessageContaining("'r', because its sides cross");
        assertThatThrownBy(() -> written(crossed, "out.txt")).hasMessageContaining("(.mps)");
        assertThatThrownBy(() -> written(crossed, "absent/out.lp")).hasMessageContaining("folder does not exist");
        assertThat(old).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.lp", "out.mps");
    }

    @Test
    void writingThroughASymbolicLinkKeepsTheLink() throws IOException {
        Path target = save("target.lp", "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.lp"), target);
        written(read("m.lp", MODEL), "link.lp");
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent(MODEL);
    }
}
