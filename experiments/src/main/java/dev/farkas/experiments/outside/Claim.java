package dev.farkas.experiments.outside;

import dev.farkas.problem.Status;
import org.jspecify.annotations.Nullable;

/** What an outside solver says, in the terms of the program that it was given. */
final class Claim {
    /** {@link Status#FAILED} until it is known to say something. */
    Status status = Status.FAILED;

    double @Nullable [] point;
    double @Nullable [] duals;
}
