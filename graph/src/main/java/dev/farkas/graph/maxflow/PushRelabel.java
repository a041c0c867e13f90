package dev.farkas.graph.maxflow;

import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** The algorithm {@code push-relabel}, of Goldberg and Tarjan, with the highest node first: O(n²√m). */
public final class PushRelabel implements Solver<MaxFlow, MaxFlowCertificate> {
    @Override
    public String name() {
        return "push-relabel";
    }

    @Override
    public String description() {
        return "a maximum flow, by pushing excess downhill from the highest node";
    }

    @Override
    public Class<MaxFlow> problemType() {
        return MaxFlow.class;
    }

    @Override
    public MaxFlowCertificate solve(MaxFlow problem, Run run) {
        return Residual.solve(problem, run, network -> {
            Preflow preflow = new Preflow(network, run);
            preflow.flood(problem.source());
            preflow.drain(problem.target(), problem.source());
            // What could not reach the target goes back, which leaves a flow.
            preflow.drain(problem.source(), problem.target());
        });
    }
}
