package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a problem. */
final class ReadingFlags {
    @Option(
            names = "--problem",
            paramLabel = "KIND",
            description = "The kind of problem, where a file cannot say; 'farkas list' shows the choices.")
    private @Nullable String kind;

    @Option(names = "--relax", description = "Take the linear relaxation, with every variable continuous.")
    private boolean relax;

    @Option(names = "--maximize", description = "Maximise the objective, whatever the file says.")
    private boolean maximize;

    @Option(names = "--minimize", description = "Minimise the objective, whatever the file says.")
    private boolean minimize;

    @Option(names = "--source", paramLabel = "V", description = "The node at which a path or flow starts.")
    private @Nullable String source;

    @Option(names = "--target", paramLabel = "V", description = "The node at which it ends.")
    private @Nullable String target;

    @Option(
            names = "--param",
            paramLabel = "KEY=VALUE",
            description = "Any other part of the problem that its file lacks. May be repeated.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--exact", description = "Work in fractions, and allow no tolerance.")
    private boolean exact;

    /** Returns the given options, with whatever the command line says put in. */
    ReadOptions over(ReadOptions base) {
        if (maximize && minimize) throw new UsageException("--maximize and --minimize exclude each other");
        ReadOptions options = relax ? base.withRelax(true) : base;
        if (kind != null) options = options.withKind(kind);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            options = options.withParameter(parameter.getKey(), parameter.getValue());
        }
        if (source != null) options = options.withParameter("source", source);
        if (target != null) options = options.withParameter("target", target);
        return maximize || minimize ? options.withSense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE) : options;
    }

    /** Returns the words that give a parameter. */
    static String spelled(String key, String value) {
        return key.equals("source") || key.equals("target") ? "--" + key + " " + value : "--param " + key + "=" + value;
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
