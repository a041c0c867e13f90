package dev.farkas.benchmarks.solvers;

import dev.farkas.problem.Status;

/** What a solver says of a program. The point counts only if it says optimal. */
final class Claim {
    final Status status;
    final double[] point;

    Claim(Status status, double... point) {
        this.status = status;
        this.point = point;
    }
}
