package dev.farkas.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.solve.Farkas;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected answers were worked out on paper. */
class ProgramsTest {
    private interface Program {
        void main(String[] arguments) throws IOException;
    }

    private static String printed(Program program, String... arguments) throws IOException {
        PrintStream before = System.out;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, UTF_8));
        try {
            program.main(arguments);
        } finally {
            System.setOut(before);
        }
        return bytes.toString(UTF_8);
    }

    @Test
    void theLibraryIsOnTheModulePathAndBringsNoLoggingBackEnd() {
        assertThat(Farkas.class.getModule().getName()).isEqualTo("dev.farkas.api");
        assertThat(ModuleLayer.boot().modules())
                .flatMap(module -> module.getDescriptor().provides())
                .noneMatch(provided -> provided.service().startsWith("org.slf4j"));
    }

    @Test
    void prices() throws IOException {
        assertThat(printed(Prices::main))
                .contains("20.0 tables and 60.0 chairs", "wood is worth 10.0 from 80.0 to 160.0");
    }

    @Test
    void pivotRule() throws IOException {
        assertThat(printed(PivotRule::main)).contains("{pricing=round-robin}: optimal, verified to tolerance");
    }

    @Test
    void spanningTree() throws IOException {
        assertThat(printed(SpanningTree::main)).startsWith("optimal 5.0"); // a triangle and one road would cost 4
    }

    @Test
    void pipes() throws IOException {
        assertThat(printed(Pipes::main)).contains("optimal 6.0", "cut [0, 1]");
    }

    @Test
    void can() throws IOException {
        assertThat(printed(Can::main)).contains("locally_optimal: radius 5.42, height 10.84");
    }

    @Test
    void comparison(@TempDir Path folder) throws IOException {
        assertThat(printed(Comparison::main, folder.toString())).contains("4 of 4 runs solved", ".html");
    }
}
