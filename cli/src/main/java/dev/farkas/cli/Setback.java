package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.plugin.PartException;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.SolveException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;

/** Why a command, or one file of it, has no result: a status as JSON spells it, an exit status and a plain message. */
record Setback(String status, int exitStatus, String message) {
    static final Setback CANCELLED = new Setback("limit", ExitStatus.LIMIT, "the run was cancelled before this file");

    static Setback of(Throwable thrown) {
        if (thrown instanceof FormatException
                || thrown instanceof UsageException
                || thrown instanceof InvalidPathException) {
            return new Setback("error", ExitStatus.BAD_INPUT, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof IOException) {
            return failure(
                    thrown instanceof FileSystemException
                            ? thrown.toString().replaceFirst("^[a-z.]+", "")
                            : "" + thrown.getMessage());
        }
        if (thrown instanceof LimitException) {
            return new Setback("limit", ExitStatus.LIMIT, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof SolveException || thrown instanceof PartException) {
            return failure(String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            String more = "-Xmx" + Math.max(1, 4 * megabytes / 1000) + "g";
            return failure("Java ran out of its " + megabytes + " MB of memory; give it more with FARKAS_JAVA_OPTS="
                    + more + ", or with java " + more + " -jar");
        }
        StackTraceElement[] stack = thrown.getStackTrace();
        return failure("Farkas broke down: " + thrown + (stack.length > 0 ? " at " + stack[0] : ""));
    }

    private static Setback failure(String message) {
        return new Setback("failed", ExitStatus.FAILED, message);
    }
}
