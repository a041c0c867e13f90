package dev.farkas.network;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/** Evidence about a {@link MaxFlow}. */
public sealed interface MaxFlowCertificate extends Certificate {
    /** A feasible flow, and the source's side of a cut whose capacity is the flow's value. */
    record Optimal(RealVector flow, Indices cut) implements MaxFlowCertificate {
        @Override
        public Status claim() {
            return Status.OPTIMAL;
        }
    }

    /** The arcs of a path from the source to the target that has no capacity. */
    record Unbounded(Indices path) implements MaxFlowCertificate {
        @Override
        public Status claim() {
            return Status.UNBOUNDED;
        }
    }
}
