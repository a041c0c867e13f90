package dev.farkas.experiments.stress;

import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A case that went wrong, shrunk to a small program that goes wrong in the same way. */
public final class StressFailure {
    /** The ways to go wrong. More may be added. */
    public enum Kind {
        /** The solve broke down, or its certificate was rejected. */
        FAILED,
        /** The solve reached a limit. */
        LIMIT,
        /** The solve did not return in time. Such a case is not shrunk, and ends the run. */
        TIMED_OUT,
        /** The verdict passed the check within its tolerances, but is not the exact one. */
        WRONG_VERDICT,
        /** The objective is off by more than 1e-7 of its size, or of 1 if that is more; 2e-6 in a search. */
        WRONG_OBJECTIVE,
        /** A search gave a bound that a feasible point passes. */
        WRONG_BOUND;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private final Case source;
    private final Map<String, String> options;
    private final Symptom symptom;
    private final LinearProgram program;

    StressFailure(Case source, Map<String, String> options, Symptom symptom, LinearProgram program) {
        this.source = source;
        this.options = options;
        this.symptom = symptom;
        this.program = program;
    }

    /** Returns the seed of the case, and of its solves. A run that starts from it meets this failure first. */
    public long seed() {
        return source.seed();
    }

    /** Returns the kind of case, such as "rank-deficient". */
    public String caseName() {
        return source.kind();
    }

    /** Returns the way in which the solve went wrong. */
    public Kind kind() {
        return symptom.kind();
    }

    /** Says what went wrong on the shrunk program. */
    public String message() {
        return symptom.message();
    }

    /** Returns the options, such as presolve=off, that must be set beside the given ones to see the failure. */
    public Map<String, String> options() {
        return options;
    }

    /** Returns the shrunk program. */
    public LinearProgram program() {
        return program;
    }

    /**
     * Returns the optimal point of a shrunk integer program, if it has just one. The solve that failed was given it as
     * a {@link KnownOptimum}.
     */
    public Optional<RealVector> knownOptimum() {
        return program.integerCount() == 0
                ? Optional.empty()
                : ExactAnswer.of(program).flatMap(ExactAnswer::point);
    }

    /** Returns the program before it was shrunk. */
    public LinearProgram original() {
        return source.program().build();
    }

    /**
     * Writes the shrunk program as an LP file in a folder, which is made if need be, and returns the file. Its name has
     * the seed and the start of the program's digest, so it replaces no other failure.
     */
    public Path saveIn(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path file = folder.resolve("stress-" + seed() + "-" + program.digest().substring(0, 8) + ".lp");
        ModelFiles.write(program, file, renamed -> {});
        return file;
    }

    @Override
    public String toString() {
        return "seed " + seed() + " (" + caseName() + "): " + kind() + ": " + message();
    }
}
