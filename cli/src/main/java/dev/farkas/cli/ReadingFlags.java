package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a problem. */
final class ReadingFlags {
    @Option(
            names = "--problem",
            paramLabel = "KIND",
            description = "The kind of problem, where a file cannot say: game.")
    private @Nullable String kind;

    @Option(names = "--relax", description = "Treat integer variables as continuous.")
    private boolean relax;

    @Option(names = "--maximize", description = "Maximise the objective, whatever the file says.")
    private boolean maximize;

    @Option(names = "--minimize", description = "Minimise the objective, whatever the file says.")
    private boolean minimize;

    @Option(names = "--exact", description = "Work in fractions, and allow no tolerance.")
    private boolean exact;

    /** Returns the given options, with whatever the command line says put in. */
    ReadOptions over(ReadOptions base) {
        if (maximize && minimize) throw new UsageException("--maximize and --minimize exclude each other");
        ReadOptions options = relax ? base.withRelax(true) : base;
        if (kind != null) options = options.withKind(kind);
        return maximize || minimize ? options.withSense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE) : options;
    }

    /** Reads a file for a command that takes only linear programs. */
    LinearProgram linear(String file, Terminal terminal) throws FormatException {
        Problem<?> problem = ModelFiles.read(Path.of(file), over(ReadOptions.defaults()), terminal::warn);
        if (problem instanceof LinearProgram program) return program;
        throw new UsageException("this command takes a linear program, and " + file + " is " + problem);
    }

    Precision precision() {
        return exact ? Precision.EXACT : Precision.TOLERANCE;
    }
}
