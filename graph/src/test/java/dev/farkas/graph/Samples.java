package dev.farkas.graph;

import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.Graph;
import dev.farkas.network.Matching;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.ShortestPath;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems with many ties, loops, parallel arcs and isolated nodes, in numbers of every sort. */
final class Samples {
    /** Whole; decimal; fractions; near the end of a long; and far past it. */
    private static final List<Rational> UNITS = Stream.of(
                    "1", "1", "1", "0.1", "2/3", "1e18", "123456789012345678901234567.89")
            .map(Rational::parse)
            .toList();

    final Random random;
    private final Rational unit;
    private final int range;

    Samples(long seed) {
        random = new Random(new Random(seed).nextLong());
        unit = UNITS.get(random.nextInt(UNITS.size()));
        range = List.of(2, 4, 10, 1000).get(random.nextInt(4));
    }

    Graph graph(int mostNodes) {
        int nodes = 1 + random.nextInt(mostNodes);
        Graph.Builder graph = Graph.builder(nodes);
        for (int left = random.nextInt(1 + nodes * (1 + random.nextInt(5))); left > 0; left--) {
            graph.add(random.nextInt(nodes), random.nextInt(nodes));
        }
        return graph.build();
    }

    /** Returns arcs from the first so many nodes to the others. */
    Graph bipartite(int rows, int columns) {
        Graph.Builder graph = Graph.builder(rows + columns);
        for (int left = random.nextInt(1 + rows * Math.min(2 * columns, 12)); left > 0; left--) {
            graph.add(random.nextInt(rows), rows + random.nextInt(columns));
        }
        return graph.build();
    }

    /** Returns numbers of which about one in so many is negative; none if that is 0. */
    RealVector numbers(int count, int negativeOneIn) {
        return scaled(IntStream.range(0, count)
                .mapToDouble(k ->
                        random.nextInt(range + 1) * (negativeOneIn > 0 && random.nextInt(negativeOneIn) == 0 ? -1 : 1))
                .toArray());
    }

    private RealVector scaled(double[] wholes) {
        RealVector.Builder values = RealVector.builder();
        for (double whole : wholes) {
            if (unit.equals(Rational.ONE) || Double.isInfinite(whole)) {
                values.add(whole);
            } else {
                values.add(unit.multiply(Rational.of((long) whole)));
            }
        }
        return values.build();
    }

    ShortestPath path(int mostNodes, int negativeOneIn) {
        Graph graph = graph(mostNodes);
        RealVector lengths = numbers(graph.arcCount(), negativeOneIn);
        int source = random.nextInt(graph.nodeCount());
        int target = random.nextInt(graph.nodeCount());
        return random.nextInt(4) == 0
                ? ShortestPath.undirected(graph, lengths, source, target)
                : ShortestPath.directed(graph, lengths, source, target);
    }

    MaxFlow maxFlow(int mostNodes) {
        Graph graph = graph(mostNodes);
        double[] capacities = new double[graph.arcCount()];
        Arrays.setAll(
                capacities, arc -> random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(range + 1));
        return new MaxFlow(
                graph, scaled(capacities), random.nextInt(graph.nodeCount()), random.nextInt(graph.nodeCount()));
    }

    /** The supplies are those of a flow within the bounds, and in a third of the problems are then disturbed. */
    MinCostFlow minCostFlow(int mostNodes) {
        Graph graph = graph(mostNodes);
        double[] supplies = new double[graph.nodeCount()];
        double[] lower = new double[graph.arcCount()];
        double[] capacities = new double[graph.arcCount()];
        for (int arc = 0; arc < lower.length; arc++) {
            lower[arc] = random.nextInt(4) == 0 ? random.nextInt(5) - 2 : 0;
            double flow = lower[arc] + random.nextInt(2) * random.nextInt(range);
            capacities[arc] = random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : flow + random.nextInt(range);
            supplies[graph.tail(arc)] += flow;
            supplies[graph.head(arc)] -= flow;
        }
        int moved = random.nextInt(3) == 0 ? 2 * range : 0;
        supplies[random.nextInt(supplies.length)] += moved;
        supplies[random.nextInt(supplies.length)] -= moved;
        return new MinCostFlow(graph, scaled(supplies), scaled(lower), scaled(capacities), numbers(lower.length, 3));
    }

    Assignment assignment(int mostRows) {
        int rows = random.nextInt(mostRows + 1);
        Graph graph = bipartite(rows, random.nextBoolean() ? rows : random.nextInt(mostRows + 1));
        return new Assignment(
                graph, rows, numbers(graph.arcCount(), 4), random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
    }

    /** Weights that are all nearly alike make the most blossoms. */
    Matching matching(int mostNodes) {
        Graph graph = graph(mostNodes);
        return switch (random.nextInt(4)) {
            case 0 -> Matching.largest(graph);
            case 1 -> Matching.heaviest(graph, numbers(graph.arcCount(), 8));
            default ->
                Matching.heaviest(
                        graph,
                        scaled(random.ints(graph.arcCount(), 5 * range, 6 * range)
                                .asDoubleStream()
                                .toArray()));
        };
    }

    Matching bipartiteMatching(int mostRows) {
        return Matching.largest(bipartite(random.nextInt(mostRows + 1), random.nextInt(mostRows + 1)));
    }
}
