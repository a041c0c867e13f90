package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.Graph;
import dev.farkas.network.Matching;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.ShortestPath;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Problems on grids and on random graphs. A path or maximum flow leads from the first node to the last. */
final class Networks {
    private static final int MOST_NODES = 10_000_000;
    private static final int MOST_ARCS = 50_000_000;

    private static final Parameter ROWS = new Parameter("rows", "rows of nodes", 10, 2, MOST_NODES);
    private static final Parameter COLUMNS = new Parameter("columns", "columns of nodes", 10, 2, MOST_NODES);
    private static final Parameter NODES = new Parameter("nodes", "nodes", 100, 2, MOST_NODES);
    private static final Parameter DEGREE = new Parameter("degree", "arcs for each node", 5, 1, MOST_NODES);
    private static final Parameter LARGEST =
            new Parameter("largest", "the largest length, cost, weight or capacity", 1000, 1, 100_000_000);
    private static final Parameter SIDE = new Parameter("rows", "rows, and as many columns", 100, 1, MOST_NODES / 2);
    private static final Parameter PAIRS =
            new Parameter("degree", "pairs for each row, if there are that many columns", 100, 1, MOST_NODES);

    static final List<Parameter> GRID = List.of(ROWS, COLUMNS, LARGEST);
    static final List<Parameter> RANDOM = List.of(NODES, DEGREE, LARGEST);
    static final List<Parameter> BIPARTITE = List.of(SIDE, PAIRS, LARGEST);

    private final Sizes sizes;
    private final Dice dice;
    private final int largest;

    Networks(Sizes sizes, Dice dice) {
        this.sizes = sizes;
        this.dice = dice;
        largest = sizes.get(LARGEST);
    }

    /** Returns a grid in which neighbours are joined once, or by an arc each way. */
    Graph grid(boolean bothWays) {
        int rows = sizes.get(ROWS);
        int columns = sizes.get(COLUMNS);
        Sizes.limit((long) rows * columns, MOST_NODES, "nodes");
        Graph.Builder graph = Graph.builder(rows * columns);
        for (int node = 0; node < rows * columns; node++) {
            if (bothWays && node >= columns) graph.add(node, node - columns);
            if (bothWays && node % columns > 0) graph.add(node, node - 1);
            if (node % columns < columns - 1) graph.add(node, node + 1);
            if (node / columns < rows - 1) graph.add(node, node + columns);
        }
        return graph.build();
    }

    /**
     * Returns a graph with no loops. To connect it, each node's first arc is part of a cycle through all, in random
     * order.
     */
    Graph random(boolean connected) {
        int nodes = sizes.get(NODES);
        int degree = sizes.get(DEGREE);
        Sizes.limit((long) nodes * degree, MOST_ARCS, "arcs");
        int[] next = IntStream.range(0, nodes).toArray();
        for (int node = nodes - 1; node > 0; node--) swap(next, node, dice.between(0, node - 1)); // Sattolo's shuffle
        Graph.Builder graph = Graph.builder(nodes);
        for (int node = 0; node < nodes; node++) {
            for (int k = 0; k < degree; k++) {
                graph.add(node, connected && k == 0 ? next[node] : (node + dice.between(1, nodes - 1)) % nodes);
            }
        }
        return graph.build();
    }

    Instance path(Graph graph) {
        ShortestPath problem = ShortestPath.directed(graph, numbers(graph), 0, graph.nodeCount() - 1);
        return new Instance(problem, problem::program);
    }

    /** The first node feeds the first √n nodes, and the last √n feed the last, so that the cut is not around either. */
    Instance maxFlow(Graph inner) {
        int nodes = inner.nodeCount();
        int gates = (int) Math.sqrt(nodes);
        Graph.Builder graph = Graph.builder(nodes + 2);
        RealVector.Builder capacities = RealVector.builder();
        for (int k = 0; k < gates; k++) {
            graph.add(0, 1 + k).add(nodes - k, nodes + 1);
            capacities.add(10.0 * largest).add(10.0 * largest);
        }
        for (int arc = 0; arc < inner.arcCount(); arc++) {
            graph.add(inner.tail(arc) + 1, inner.head(arc) + 1);
            capacities.add(dice.between(1, largest));
        }
        MaxFlow problem = new MaxFlow(graph.build(), capacities.build(), 0, nodes + 1);
        return new Instance(problem, problem::program);
    }

    /**
     * Supplies come from √n random walks, each of which carries some flow and adds that to the capacities on its way.
     */
    Instance minCostFlow(Graph graph) {
        int nodes = graph.nodeCount();
        int[] firstArc = new int[nodes + 1];
        for (int arc = 0; arc < graph.arcCount(); arc++) firstArc[graph.tail(arc) + 1] = arc + 1;
        double[] capacities = numbers(graph).toArray();
        double[] supplies = new double[nodes];
        int walks = (int) Math.sqrt(nodes);
        for (int walk = 0; walk < walks; walk++) {
            int amount = dice.between(1, largest);
            int node = dice.between(0, nodes - 1);
            supplies[node] += amount;
            for (int step = 0; step < 4 * walks; step++) {
                int arc = dice.between(firstArc[node], firstArc[node + 1] - 1);
                capacities[arc] += amount;
                node = graph.head(arc);
            }
            supplies[node] -= amount;
        }
        MinCostFlow problem = new MinCostFlow(
                graph,
                RealVector.of(supplies),
                RealVector.of(new double[capacities.length]),
                RealVector.of(capacities),
                numbers(graph));
        return new Instance(problem, problem::program);
    }

    Instance matching(Graph graph) {
        Matching problem = Matching.heaviest(graph, numbers(graph));
        return new Instance(problem, problem::program);
    }

    /** Each row has distinct columns, among them its own in a hidden assignment. */
    Instance assignment() {
        int rows = sizes.get(SIDE);
        int degree = Math.min(rows, sizes.get(PAIRS));
        Sizes.limit((long) rows * degree, MOST_ARCS, "arcs");
        int[] hidden = IntStream.range(0, rows).toArray();
        for (int row = rows - 1; row > 0; row--) swap(hidden, row, dice.between(0, row));
        int[] deck = hidden.clone();
        Graph.Builder pairs = Graph.builder(2 * rows);
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < degree; k++) swap(deck, k, dice.between(k, rows - 1));
            int[] columns = Arrays.copyOf(deck, degree);
            int own = hidden[row];
            if (Arrays.stream(columns).noneMatch(column -> column == own)) columns[0] = own;
            Arrays.sort(columns);
            for (int column : columns) pairs.add(row, rows + column);
        }
        Graph graph = pairs.build();
        Assignment problem = new Assignment(graph, rows, numbers(graph), Sense.MINIMIZE);
        return new Instance(problem, problem::program);
    }

    private RealVector numbers(Graph graph) {
        RealVector.Builder values = RealVector.builder();
        for (int arc = 0; arc < graph.arcCount(); arc++) values.add(dice.between(1, largest));
        return values.build();
    }

    private static void swap(int[] array, int one, int other) {
        int kept = array[one];
        array[one] = array[other];
        array[other] = kept;
    }
}
