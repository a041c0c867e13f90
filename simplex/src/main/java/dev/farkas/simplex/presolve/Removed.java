package dev.farkas.simplex.presolve;

import dev.farkas.solve.Run;

/** How much smaller a presolve, of any algorithm, has made the user's program. A solve books this at most once. */
public record Removed(int rows, int columns) {
    public void book(Run run) {
        run.count("presolve_rows_removed", rows);
        run.count("presolve_columns_removed", columns);
    }
}
