package dev.farkas.benchmarks.graphs;

import dev.farkas.experiments.generate.Family;
import dev.farkas.network.Assignment;
import dev.farkas.network.Graph;
import dev.farkas.network.Matching;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One method on one generated graph.
 *
 * @param algorithm Farkas's name for the method
 * @param family the family of the graph
 * @param sizes its sizes at full scale
 */
record Heat(String algorithm, String family, Map<String, Integer> sizes) {
    private static final Map<String, Integer> GRID = Map.of("rows", 160, "columns", 160);
    private static final Map<String, Integer> RANDOM = Map.of("nodes", 20_000, "degree", 5);

    /** Each has at least 100,000 arcs. */
    static final List<Heat> ALL = List.of(
            new Heat("primal-dual", "grid-path", GRID),
            new Heat("primal-dual", "random-path", RANDOM),
            new Heat("bellman-ford", "grid-path", GRID),
            new Heat("bellman-ford", "random-path", RANDOM),
            new Heat("push-relabel", "grid-max-flow", GRID),
            new Heat("push-relabel", "random-max-flow", RANDOM),
            new Heat("dinic", "grid-max-flow", GRID),
            new Heat("dinic", "random-max-flow", RANDOM),
            new Heat("network-simplex", "grid-min-cost-flow", GRID),
            new Heat("network-simplex", "random-min-cost-flow", Map.of("nodes", 12_500, "degree", 8)),
            new Heat("hungarian", "random-assignment", Map.of("rows", 500, "degree", 500)),
            new Heat("hungarian", "random-assignment", Map.of("rows", 10_000, "degree", 10)),
            new Heat("hopcroft-karp", "random-assignment", Map.of("rows", 25_000, "degree", 4)),
            new Heat("blossom", "random-matching", Map.of("nodes", 50_000, "degree", 2, "largest", 1)),
            new Heat("blossom", "random-matching", RANDOM),
            new Heat("blossom", "grid-matching", Map.of("rows", 225, "columns", 225)));

    /** Generates the problem, with each count of nodes, rows or columns divided by some number. */
    Problem<?> problem(int shrinking) {
        Map<String, Integer> scaled = new HashMap<>(sizes);
        scaled.replaceAll((key, size) -> key.equals("degree") || key.equals("largest") ? size : size / shrinking);
        Problem<?> problem = Family.named(family).generate(scaled, 1).problem();
        if (algorithm.equals("hopcroft-karp")) return Matching.largest(((Assignment) problem).graph());
        return problem instanceof ShortestPath path ? farthest(path) : problem;
    }

    /**
     * Aims at the farthest node, so that a search covers the graph. For Bellman and Ford, random potentials then make
     * many lengths negative, and no cycle.
     */
    private ShortestPath farthest(ShortestPath path) {
        Graph graph = path.graph();
        ShortestPathCertificate.Potentials all = (ShortestPathCertificate.Potentials)
                Farkas.solve(path, Settings.defaults().withAlgorithm("bellman-ford"))
                        .certificate()
                        .orElseThrow();
        int target = 0;
        for (int k = 0; k < all.nodes().size(); k++) {
            if (all.potentials().get(k) > all.potentials().get(target)) target = k;
        }
        double[] lengths = path.lengths().toArray();
        if (algorithm.equals("bellman-ford")) {
            int[] shift = new int[graph.nodeCount()];
            Random random = new Random(1);
            Arrays.setAll(shift, node -> random.nextInt(1000));
            Arrays.setAll(lengths, arc -> lengths[arc] + shift[graph.tail(arc)] - shift[graph.head(arc)]);
        }
        return ShortestPath.directed(
                graph, RealVector.of(lengths), path.source(), all.nodes().get(target));
    }

    String graph() {
        return family
                + new TreeMap<>(sizes)
                        .entrySet().stream().map(size -> " " + size).collect(Collectors.joining());
    }
}
