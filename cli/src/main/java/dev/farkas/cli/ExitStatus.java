package dev.farkas.cli;

import dev.farkas.problem.Status;

/** The exit statuses, which scripts rely on. With several files the highest counts. */
final class ExitStatus {
    static final int DONE = 0;
    static final int REJECTED = 1;
    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;
    static final int FAILED = 4;

    private ExitStatus() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, INFEASIBLE, UNBOUNDED, LOCALLY_OPTIMAL, STATIONARY, LOCALLY_INFEASIBLE -> DONE;
            case LIMIT -> LIMIT;
            case FAILED -> FAILED;
        };
    }
}
