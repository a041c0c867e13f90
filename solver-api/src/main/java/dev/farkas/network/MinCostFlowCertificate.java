package dev.farkas.network;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/** Evidence about a {@link MinCostFlow}. */
public sealed interface MinCostFlowCertificate extends Certificate {
    /**
     * A feasible flow and the duals of the nodes' equations. An arc's reduced cost is its cost, less the potential of
     * its tail, plus that of its head. Where that is positive the flow is at its lower bound, and where negative at
     * capacity.
     */
    record Optimal(RealVector flow, RealVector potentials) implements MinCostFlowCertificate {
        @Override
        public Status claim() {
            return Status.OPTIMAL;
        }
    }

    /** A set of nodes whose supply is more than the capacities out of it, less the lower bounds into it. */
    record ViolatedCut(Indices cut) implements MinCostFlowCertificate {
        @Override
        public Status claim() {
            return Status.INFEASIBLE;
        }
    }

    /** A feasible flow, and in their order the arcs of a cycle that has a negative cost and no capacity. */
    record Unbounded(RealVector flow, Indices cycle) implements MinCostFlowCertificate {
        @Override
        public Status claim() {
            return Status.UNBOUNDED;
        }
    }
}
