package dev.farkas.experiments.report;

/** What contestants are compared by. */
enum Measure {
    TIME("seconds", "time", "seconds"),
    ITERATIONS("iterations", "iterations", "iterations"),
    NODES("nodes", "nodes", "nodes");

    /** Added to counts, so that the smallest do not decide a geometric mean. */
    static final double COUNT_SHIFT = 10;

    final String field;
    final String word;
    final String unit;

    Measure(String field, String word, String unit) {
        this.field = field;
        this.word = word;
        this.unit = unit;
    }
}
