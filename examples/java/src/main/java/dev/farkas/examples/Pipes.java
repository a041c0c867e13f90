package dev.farkas.examples;

import dev.farkas.network.Graph;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;

/** Sends as much as it can through a network, and shows the cut that lets no more pass. */
public final class Pipes {
    private Pipes() {}

    public static void main(String[] arguments) {
        Graph graph = Graph.builder(4)
                .add(0, 1)
                .add(0, 2)
                .add(1, 2)
                .add(1, 3)
                .add(2, 3)
                .build();
        Result<MaxFlowCertificate> result = Farkas.solve(new MaxFlow(graph, RealVector.of(9, 2, 1, 3, 8), 0, 3));
        System.out.println(result);
        if (result.certificate().orElseThrow() instanceof MaxFlowCertificate.Optimal optimal) {
            System.out.println("flow " + optimal.flow() + ", cut " + optimal.cut());
        }
    }
}
