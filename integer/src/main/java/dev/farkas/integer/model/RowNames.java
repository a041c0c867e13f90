package dev.farkas.integer.model;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import java.util.Comparator;

/** Names for the rows that are added to a copy of the user's program. They extend its longest, and so are new. */
public final class RowNames {
    private final String longest;

    public RowNames(LinearProgram program) {
        longest = program.rowNames().stream()
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    public String next(BulkBuilder copy) {
        return longest + "." + copy.rowCount();
    }
}
