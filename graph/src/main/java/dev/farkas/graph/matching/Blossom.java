package dev.farkas.graph.matching;

import dev.farkas.network.Matching;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** The algorithm {@code blossom}, of Edmonds, with the duals of odd sets as its proof. */
public final class Blossom implements Solver<Matching, MatchingCertificate> {
    @Override
    public String name() {
        return "blossom";
    }

    @Override
    public String description() {
        return "a heaviest or largest matching in any graph, by shrinking odd cycles";
    }

    @Override
    public Class<Matching> problemType() {
        return Matching.class;
    }

    @Override
    public MatchingCertificate solve(Matching problem, Run run) {
        return problem.isWeighted()
                ? new WeightedForest(problem, run).solve()
                : new UnweightedForest(problem.graph(), run).solve();
    }
}
