package dev.farkas.integer.tour;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.network.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The integer program with a binary variable for each edge of a graph, and two chosen edges at each city. */
final class EdgeModel {
    /** An edge with a value below this is not in use. */
    static final double UNUSED = 1e-6;

    final Graph graph;
    final Distances distances;

    private final IntList[] edgesAt;

    EdgeModel(Graph graph, Distances distances) {
        this.graph = graph;
        this.distances = distances;
        edgesAt = new IntList[graph.nodeCount()];
        Arrays.setAll(edgesAt, city -> new IntList());
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            edgesAt[graph.tail(edge)].add(edge);
            edgesAt[graph.head(edge)].add(edge);
        }
    }

    LinearProgram program() {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int city = 0; city < edgesAt.length; city++) model.addRow("degree_" + (city + 1), 2, 2);
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            int from = graph.tail(edge);
            int to = graph.head(edge);
            model.addVariable("edge_" + (from + 1) + "_" + (to + 1), distances.of(from, to), 0, 1);
            model.setInteger(edge, true).addEntry(from, edge, 1).addEntry(to, edge, 1);
        }
        return model.build();
    }

    IntList edgesAt(int city) {
        return edgesAt[city];
    }

    /** Returns the point of a tour, which lacks any of its edges that the graph does not have. */
    double[] pointOf(int[] tour) {
        Cycle cycle = new Cycle(tour);
        double[] point = new double[graph.arcCount()];
        for (int edge = 0; edge < point.length; edge++) {
            int from = graph.tail(edge);
            if (cycle.next(from, true) == graph.head(edge) || cycle.next(from, false) == graph.head(edge)) {
                point[edge] = 1;
            }
        }
        return point;
    }

    /** Returns the connected sets of cities, in the order of a depth-first search, by the edges that a test accepts. */
    List<int[]> components(IntPredicate joins) {
        List<int[]> components = new ArrayList<>();
        BitSet reached = new BitSet();
        for (int start = 0; start < edgesAt.length; start = reached.nextClearBit(start)) {
            IntList members = new IntList();
            IntList stack = new IntList();
            stack.add(start);
            while (!stack.isEmpty()) {
                int city = stack.removeLast();
                if (reached.get(city)) continue;
                reached.set(city);
                members.add(city);
                for (int k = 0; k < edgesAt[city].size(); k++) {
                    int edge = edgesAt[city].get(k);
                    if (joins.test(edge)) stack.add(graph.opposite(edge, city));
                }
            }
            components.add(members.toArray());
        }
        return components;
    }

    /** Returns the edges that have one end in a set, or else those that have both. */
    IntList edges(BitSet set, boolean crossing) {
        IntList edges = new IntList();
        for (int city = set.nextSetBit(0); city >= 0; city = set.nextSetBit(city + 1)) {
            for (int k = 0; k < edgesAt[city].size(); k++) {
                int other = graph.opposite(edgesAt[city].get(k), city);
                if (crossing ? !set.get(other) : set.get(other) && other > city) edges.add(edgesAt[city].get(k));
            }
        }
        return edges;
    }

    /** Returns a set of cities or the rest, whichever is smaller. A tour crosses between them either way. */
    BitSet smallerSide(int[] cities) {
        BitSet set = new BitSet();
        for (int city : cities) set.set(city);
        if (2 * cities.length > edgesAt.length) set.flip(0, edgesAt.length);
        return set;
    }

    /** Returns the constraint that a tour leaves a set, in whichever of its two equivalent forms is shorter. */
    Constraint subtourConstraint(int[] cities) {
        BitSet set = smallerSide(cities);
        IntList inside = edges(set, false);
        IntList crossing = edges(set, true);
        return inside.size() <= crossing.size()
                ? Terms.sumOf(inside.toArray()).atMost(set.cardinality() - 1)
                : Terms.sumOf(crossing.toArray()).atLeast(2);
    }
}
