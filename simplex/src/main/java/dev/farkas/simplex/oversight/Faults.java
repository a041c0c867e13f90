package dev.farkas.simplex.oversight;

import dev.farkas.plugin.PartException;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.SolveException;

/** Decides which of the things that come out of a part are its own fault. */
public final class Faults {
    private Faults() {}

    /** Returns the fault, as in "threw this at that place". A limit, or a failure that has its cause, is thrown on. */
    public static String describeOrRethrow(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError full) throw full;
        if (thrown instanceof LimitException
                || thrown instanceof SolveException
                || thrown instanceof UsageException
                || thrown instanceof PartException) {
            throw (RuntimeException) thrown;
        }
        StackTraceElement[] stack = thrown.getStackTrace();
        return "threw " + thrown + (stack.length > 0 ? " at " + stack[0] : "");
    }
}
