package dev.farkas.graph.matching;

import dev.farkas.network.Indices;
import dev.farkas.network.Matching;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** The algorithm {@code hopcroft-karp}: O(m√n), with the cover of Kőnig's theorem as its proof. */
public final class HopcroftKarp implements Solver<Matching, MatchingCertificate> {
    @Override
    public String name() {
        return "hopcroft-karp";
    }

    @Override
    public String description() {
        return "a largest matching in a bipartite graph with no weights";
    }

    @Override
    public Class<Matching> problemType() {
        return Matching.class;
    }

    @Override
    public MatchingCertificate solve(Matching problem, Run run) {
        if (problem.isWeighted()) throw new UsageException("hopcroft-karp cannot take weights; blossom can");
        Indices left = problem.side()
                .orElseThrow(() -> new UsageException("hopcroft-karp cannot take a cycle of odd length; blossom can"));
        return new LayeredSearch(problem.graph(), left.toArray(), run).solve();
    }
}
