package dev.farkas.simplex.presolve;

import dev.farkas.simplex.form.Solution;

/**
 * Undoes one reduction. It turns a basic solution of the program just after the reduction into one of the program just
 * before, keeping primal feasibility, dual feasibility and the number of basic variables right. A removed row starts
 * out basic with a zero dual, so a row that was merely redundant needs no step.
 */
interface Undo {
    void undo(Solution solution);
}
