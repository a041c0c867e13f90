package dev.farkas.experiments.generate;

import dev.farkas.plugin.UsageException;
import java.util.Map;

/** The sizes that a caller asked for, and the limits that keep a model within about 2 GB of memory. */
record Sizes(Map<String, ? extends Number> given) {
    static final int MOST_LINES = 2_000_000;
    static final int MOST_NON_ZEROS = 20_000_000;

    static final Parameter ROWS = new Parameter("rows", "constraints", 100, 2, MOST_LINES);
    static final Parameter COLUMNS = new Parameter("columns", "variables", 200, 2, MOST_LINES);
    static final Parameter PER_COLUMN =
            new Parameter("per-column", "non-zeros in a column, if there are that many rows", 5, 1, MOST_LINES);

    int get(Parameter parameter) {
        Number value = given.get(parameter.name());
        return value == null ? parameter.byDefault() : parameter.vet(value.longValue());
    }

    /** Refuses a model whose sizes are each allowed, but too large together. */
    static void limit(long count, int most, String what) {
        if (count > most) {
            throw new UsageException("these sizes give " + count + " " + what + ", past the limit of " + most);
        }
    }
}
