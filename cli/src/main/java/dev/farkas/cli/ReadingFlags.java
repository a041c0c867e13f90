package dev.farkas.cli;

import dev.farkas.formats.ReadOptions;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import picocli.CommandLine.Option;

/** The options of every command that reads a problem. */
final class ReadingFlags {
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
        return maximize || minimize ? options.withSense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE) : options;
    }

    Precision precision() {
        return exact ? Precision.EXACT : Precision.TOLERANCE;
    }
}
