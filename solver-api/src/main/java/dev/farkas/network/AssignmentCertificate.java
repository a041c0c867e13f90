package dev.farkas.network;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/** Evidence about an {@link Assignment}. */
public sealed interface AssignmentCertificate extends Certificate {
    /**
     * The chosen arcs, and a potential for each node, which add up to their cost. No pair costs less than its two
     * potentials, and a node that may go without a partner has none above zero. To maximise, both turn round.
     */
    record Optimal(Indices pairs, RealVector potentials) implements AssignmentCertificate {
        @Override
        public Status claim() {
            return Status.OPTIMAL;
        }
    }

    /** Nodes that all need a partner, and have fewer neighbours between them than they are many. */
    record HallSet(Indices nodes) implements AssignmentCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }
    }
}
