package dev.farkas.network;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/** Evidence about a {@link ShortestPath}. A path or cycle is a list of arcs, since arcs may be parallel. */
public sealed interface ShortestPathCertificate extends Certificate {
    /** A path with the proof that none is shorter. */
    sealed interface Optimal extends ShortestPathCertificate {
        /** Returns the arcs from the source to the target. */
        Indices path();

        @Override
        default Status claim() {
            return Status.OPTIMAL;
        }
    }

    /**
     * Nested cuts that every path must cross. No arc crosses more width than its length, and the widths add up to the
     * length of the path.
     *
     * @param order nodes, the source first and the target not among them; cut k has the first k + 1 inside it
     * @param widths the width of each cut
     */
    record Cuts(@Override Indices path, Indices order, RealVector widths) implements Optimal {}

    /**
     * Potentials that rise along no arc by more than its length, and from source to target by the length of the path.
     *
     * @param nodes at least those that lie on some walk from the source to the target
     * @param potentials one for each of those nodes
     */
    record Potentials(@Override Indices path, Indices nodes, RealVector potentials) implements Optimal {}

    /** A set of nodes that no arc leaves, with the source in it and the target not. */
    record Unreachable(Indices cut) implements ShortestPathCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }
    }

    /** A closed walk of negative length, from a node that lies on some walk from the source to the target. */
    record NegativeCycle(int start, Indices cycle) implements ShortestPathCertificate {
        @Override
        public Status claim() {
            return Status.UNBOUNDED;
        }
    }
}
