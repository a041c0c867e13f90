package dev.farkas.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.LinearProgram;
import dev.farkas.network.Assignment;
import dev.farkas.network.Graph;
import dev.farkas.network.Matching;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.ShortestPath;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Every method against its linear program solved exactly, or against brute force; and on larger graphs, its checker.
 */
class AgreementTest {
    private static final List<String> RULES = List.of("block-search", "first-eligible", "best-eligible");

    private static Settings using(String algorithm) {
        return Settings.defaults().withAlgorithm(algorithm);
    }

    private static Result<?> proved(Problem<?> problem, Settings settings) {
        Result<?> result = Farkas.solve(problem, settings);
        assertThat(result.verified()).as("%s", result).isEqualTo(Verification.EXACT);
        return result;
    }

    private static void assertAgrees(LinearProgram program, Result<?>... results) {
        Result<?> expected = proved(program, Settings.defaults().withPrecision(Precision.EXACT));
        for (Result<?> result : results) {
            assertThat(result.status()).isEqualTo(expected.status());
            if (expected.status() == Status.OPTIMAL) {
                assertThat(result.exactObjective()).isEqualTo(expected.exactObjective());
            }
        }
    }

    @Property(seed = "1", tries = 1000)
    void bothMethodsFindThePathOfTheLinearProgram(@ForAll long seed) {
        ShortestPath problem = new Samples(seed).path(9, 0);
        assertAgrees(problem.program(), proved(problem, using("primal-dual")), proved(problem, using("bellman-ford")));
    }

    @Property(seed = "2", tries = 1000)
    void negativeLengthsGiveTheVerdictOfTheLinearProgram(@ForAll long seed) {
        ShortestPath problem = new Samples(seed).path(9, 6);
        assertAgrees(problem.program(), proved(problem, Settings.defaults()));
    }

    @Property(seed = "3", tries = 1000)
    void bothMethodsFindTheMaximumFlowOfTheLinearProgram(@ForAll long seed) {
        MaxFlow problem = new Samples(seed).maxFlow(9);
        assertAgrees(problem.program(), proved(problem, using("push-relabel")), proved(problem, using("dinic")));
    }

    @Property(seed = "4", tries = 1000)
    void everyEnteringRuleFindsTheFlowOfTheLinearProgram(@ForAll long seed) {
        MinCostFlow problem = new Samples(seed).minCostFlow(8);
        assertAgrees(
                problem.program(),
                RULES.stream()
                        .map(rule -> proved(problem, Settings.defaults().with("entering", rule)))
                        .toArray(Result<?>[]::new));
    }

    @Property(seed = "5", tries = 1000)
    void theHungarianMethodFindsTheAssignmentOfTheLinearProgram(@ForAll long seed) {
        Assignment problem = new Samples(seed).assignment(6);
        assertAgrees(problem.program(), proved(problem, Settings.defaults()));
    }

    @Property(seed = "6", tries = 2000)
    void theBlossomMethodFindsTheMatchingOfBruteForce(@ForAll long seed) {
        Matching problem = new Samples(seed).matching(11);
        assertThat(proved(problem, using("blossom")).exactObjective()).contains(heaviest(problem, 0, new HashMap<>()));
    }

    @Property(seed = "7", tries = 1000)
    void hopcroftKarpIsChosenForBipartiteGraphsAndFindsTheMatchingOfBruteForce(@ForAll long seed) {
        Matching problem = new Samples(seed).bipartiteMatching(6);
        Result<?> result = proved(problem, Settings.defaults());
        assertThat(result.algorithm()).isEqualTo("hopcroft-karp");
        assertThat(result.exactObjective()).contains(heaviest(problem, 0, new HashMap<>()));
        if (seed % 8 == 0) assertAgrees(problem.program().relaxed(), result);
    }

    /** The first node that is not yet used stays free, or takes any of its edges. */
    private static Rational heaviest(Matching problem, int used, Map<Integer, Rational> known) {
        Graph graph = problem.graph();
        int node = Integer.numberOfTrailingZeros(~used);
        if (node == graph.nodeCount()) return Rational.ZERO;
        if (known.containsKey(used)) return known.get(used);
        Rational best = heaviest(problem, used | 1 << node, known);
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            int ends = 1 << graph.tail(edge) | 1 << graph.head(edge);
            if ((ends & used) != 0 || (ends & 1 << node) == 0 || ends == 1 << node) continue;
            Rational weight = problem.weights().exact(edge).add(heaviest(problem, used | ends, known));
            if (weight.compareTo(best) > 0) best = weight;
        }
        known.put(used, best);
        return best;
    }

    @Property(seed = "8", tries = 400)
    void everyMethodProvesItsAnswerOnLargerGraphs(@ForAll long seed) {
        Samples samples = new Samples(seed);
        proved(samples.path(150, 0), Settings.defaults());
        proved(samples.path(150, 40), Settings.defaults());
        proved(samples.maxFlow(150), using("push-relabel"));
        proved(samples.maxFlow(150), using("dinic"));
        proved(samples.minCostFlow(60), Settings.defaults());
        proved(samples.assignment(60), Settings.defaults());
        proved(samples.bipartiteMatching(150), Settings.defaults());
        for (int k = 0; k < 3; k++) proved(samples.matching(150), Settings.defaults());
    }

    @Property(seed = "9", tries = 1000)
    void theMinimumCutIsThatOfBruteForce(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Graph graph = samples.graph(9);
        if (graph.nodeCount() < 2) return;
        double[] weights = samples.random
                .ints(graph.arcCount(), 0, 5)
                .mapToDouble(k -> k / 4.0)
                .toArray();
        double least = IntStream.range(1, (1 << graph.nodeCount()) - 1)
                .mapToDouble(side -> crossing(graph, weights, side))
                .min()
                .orElseThrow();
        assertThat(MinimumCut.of(graph, weights, Budget.unlimited()).weight()).isEqualTo(least);
        List<MinimumCut> light = MinimumCut.lighterThan(2, graph, weights, Budget.unlimited());
        assertThat(light.isEmpty() ? 2 : light.get(0).weight()).isEqualTo(Math.min(2, least));
        Set<Integer> seen = new HashSet<>();
        for (MinimumCut cut : light) {
            int side =
                    Arrays.stream(cut.side().toArray()).map(node -> 1 << node).sum();
            assertThat(cut.weight()).isLessThan(2).isEqualTo(crossing(graph, weights, side));
            assertThat(seen.add(Math.min(side, (1 << graph.nodeCount()) - 1 - side)))
                    .isTrue();
        }
    }

    private static double crossing(Graph graph, double[] weights, int side) {
        return IntStream.range(0, weights.length)
                .filter(edge -> (side >> graph.tail(edge) & 1) != (side >> graph.head(edge) & 1))
                .mapToDouble(edge -> weights[edge])
                .sum();
    }
}
