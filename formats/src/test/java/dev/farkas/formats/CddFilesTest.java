package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CddFilesTest extends FileFixture {
    @Test
    void aRowIsItsSideAndThenItsNegatedTerms() throws IOException {
        LinearProgram program = read("m.ine", """
                Maximum of a title, which an LP file could start with
                H-representation
                linearity 1 2
                BEGIN
                2 3 real
                4 -1
                  -0.1 # a row may span lines
                * a comment
                1/3 0 2
                end
                maximize
                7 1 2
                """);
        assertThat(rows(program)).containsExactly("c1: 1 x1, 1/10 x2 in [-inf, 4]", "c2: -2 x2 in [1/3, 1/3]");
        assertThat(bounds(program)).containsExactly("x1 in [-inf, inf]", "x2 in [-inf, inf]");
        assertThat(objective(program)).isEqualTo("max 1 x1, 2 x2, 7");
        assertThat(warnings).isEmpty();
    }

    @Test
    void starsStandForTheRowCountAndOtherOptionsGetAWarning() throws IOException {
        LinearProgram program = read("m.ine", "*lrs\nnonnegative\nbegin\n***** 2 rational\n3 -1\nend\nincidence\n");
        assertThat(rows(program)).containsExactly("c1: 1 x1 in [-inf, 3]");
        assertThat(bounds(program)).containsExactly("x1 in [0, inf]");
        assertThat(warnings).singleElement().asString().contains("7", "'incidence' is ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "title; a line 'begin'",
                "begin|1 2 integer|1 1; expected 'end', but the file ends",
                "begin|999999999 2 integer|1 1|end; 'end' comes after 1",
                "begin|1 2 integer|1 1|2 2|end; 'end' after the 1 declared rows",
                "begin|1 3 integer|1 1|end; a row needs 3 numbers",
                "begin|0 999999999 integer|end; from 1 to 1000000 columns",
                "begin|1 2|1 1|end; integer, rational or real",
                "begin|1 2 real|1 NaN|end; NaN is not one",
                "linearity 1 2|begin|1 2 real|1 1|end; a row from 1 to 1",
                "equality 1 2|begin|1 2 real|1 1|end; a row from 1 to 1",
                "equality of a title|partial_enum 1 2|begin|1 2 real|1 1|end; a row from 1 to 1",
                "linearity 1 1 2|begin|2 2 real|1 1|1 1|end; nothing after the 1 rows",
                "begin|1 2 real|1 1|end|maximize 1; the file ends",
                "V-representation|begin|1 2 real|1 1|end; farkas vertices"
            })
    void aFaultIsNamed(String lines, String cause) {
        assertRefused("m.ine", lines.replace('|', '\n')).hasMessageContaining(cause);
    }

    @Test
    void rangesAndBoundsAreWrittenAsRows() throws IOException {
        Path file = folder.resolve("m.ine");
        String model = "min\n 2 a + 5\nst\n 1 <= a + 0.5 b <= 3\n a - b = 0\nbounds\n b free\nend";
        ModelFiles.write(read("m.lp", model), file, warnings::add);
        assertThat(file).hasContent("""
                * variables: 'a' 'b'
                H-representation
                linearity 1 3
                begin
                4 3 rational
                 -1 1 1/2
                 3 -1 -1/2
                 0 -1 1
                 0 1 0
                end
                minimize 5 2 0
                """);
        assertThat(warnings).singleElement().asString().contains("no names");
    }

    @Test
    void integerMarksAreNotDroppedInSilence() throws IOException {
        LinearProgram program = read("m.lp", "min\n a\nst\n a >= 1\ngeneral\n a\nend");
        assertThatThrownBy(() -> ModelFiles.write(program, folder.resolve("m.ine"), warnings::add))
                .hasMessageContaining("--relax");
    }

    @Test
    void generatorsAreSortedByKindAndWrittenExactly() throws IOException {
        Path file = save("m.ine", "V-representation\nlinearity 1 1\nbegin\n3 3 integer\n0 1 1\n0 0 1\n3 1 6\nend");
        assertThat(GeneratorFiles.holdsGenerators(file)).isTrue();
        Path copy = folder.resolve("m.ext");
        GeneratorFiles.write(GeneratorFiles.read(file, warnings::add), copy, warnings::add);
        assertThat(copy)
                .hasContent("V-representation\nlinearity 1 3\nbegin\n3 3 rational\n 1 1/3 2\n 0 0 1\n 0 1 1\nend");
        assertThat(warnings).isEmpty();
    }

    @Test
    void raysAloneAreAConeAtTheOrigin() throws IOException {
        Generators cone =
                GeneratorFiles.read(save("m.ext", "V-representation\nbegin\n1 2 integer\n0 1\nend"), warnings::add);
        assertThat(cone).hasToString("1 vertex, 1 ray, 0 lines");
        assertThat(cone.vertices().get(0).signum(0)).isZero();
        assertThat(warnings).singleElement().asString().contains("origin");
    }
}
