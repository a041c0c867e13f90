package dev.farkas.benchmarks.harness;

import java.time.Duration;

/** A part has no figure on a model. The message says why, for a note under the table. */
public final class Unmeasured extends Exception {
    private static final long serialVersionUID = 1;

    /** Creates one with its cause in a few words. */
    public Unmeasured(String message) {
        super(message);
    }

    /** Returns the excuse of a part that ran past the time limit. */
    public static Unmeasured past(Duration limit) {
        return new Unmeasured("not finished within the time limit of " + limit.toMillis() / 1e3 + " s");
    }

    /** Adds the cause to a table's notes, and returns the cell that refers to it. */
    public String cellIn(Table table) {
        return Table.ABSENT + " " + table.note(String.valueOf(getMessage()));
    }
}
