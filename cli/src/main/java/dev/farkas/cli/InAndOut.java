package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The two files of a command that makes a different model from a given one. */
final class InAndOut {
    @Parameters(index = "0", paramLabel = "IN", description = "A linear model, perhaps compressed.")
    private String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write; its ending, such as .lp or .mps, chooses the format.")
    private String out = "";

    /** Returns the input, once it is clear that it will not be lost. */
    String in() {
        requireApart(in, out);
        return in;
    }

    /** Refuses an output that is a further input. */
    void spare(Path input) {
        requireApart(input.toString(), out);
    }

    /** Refuses an output that is the model itself. */
    static void requireApart(String model, String out) {
        try {
            if (Files.exists(Path.of(out)) && Files.isSameFile(Path.of(model), Path.of(out))) {
                throw new UsageException(out + " would overwrite the model " + model);
            }
        } catch (IOException unreadable) {
            // reading it will say why
        }
    }

    void write(Problem<?> problem, Terminal terminal) throws FormatException {
        ModelFiles.write(problem, Path.of(out), terminal::warn);
        terminal.print("Wrote " + out + " (" + problem + ")");
    }
}
