package dev.farkas.formats.tsplib;

/** The orders in which a file can list a symmetric matrix. One triangle by columns is the other by rows. */
enum Layout {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    /** Whether each line has its entries before the diagonal, on it, and after it. */
    private final boolean before;

    private final boolean diagonal;
    private final boolean after;

    Layout(boolean before, boolean diagonal, boolean after) {
        this.before = before;
        this.diagonal = diagonal;
        this.after = after;
    }

    long count(long n) {
        return (before ? n * (n - 1) / 2 : 0) + (diagonal ? n : 0) + (after ? n * (n - 1) / 2 : 0);
    }

    /** Returns the place in the list of the distance between a city and one with a lower number. */
    int place(long n, long high, long low) {
        long own = diagonal ? 1 : 0;
        if (before) return (int) ((after ? high * n : high * (high - 1) / 2 + own * high) + low);
        return (int) (low * (n - 1 + own) - low * (low - 1) / 2 + high - low - 1 + own);
    }
}
