package dev.farkas.benchmarks.factorisation;

import java.util.List;

/** One thing that a solver asked of its factorisation. */
sealed interface Step {
    /** The four methods that solve. */
    enum Direction {
        FORWARD,
        ENTERING,
        TRANSPOSED,
        LEAVING
    }

    /** A fresh factorisation that the solver wanted for reasons of its own. */
    record Factorise(List<SparseVector> columns) implements Step {}

    /** A solve, with its right-hand side. */
    record Solve(Direction direction, SparseVector side) implements Step {}

    /** A pivot, which puts a column in a place of the basis. */
    record Update(int place, SparseVector column) implements Step {}
}
