package dev.farkas.integer.tour;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Walks along the edges that the relaxation uses most, and hands that tour to the local search. */
final class GuidedTour implements Heuristic {
    private static final int KICKS_PER_CITY = 3;

    private final EdgeModel edges;
    private final int[][] neighbours;

    GuidedTour(EdgeModel edges, int[][] neighbours) {
        this.edges = edges;
        this.neighbours = neighbours;
    }

    @Override
    public String name() {
        return "guided-tour";
    }

    @Override
    public void run(Node node) {
        Model model = node.model();
        LocalSearch search =
                new LocalSearch(edges.distances, neighbours, join(model.toUser(node.point()), node), node.budget());
        search.improve((long) KICKS_PER_CITY * neighbours.length, node.random());
        double[] point = edges.pointOf(search.tour());
        node.offer(IntStream.range(0, model.variableCount())
                .mapToDouble(j -> point[model.userIndex(j)])
                .toArray());
    }

    /** Takes edges by falling value where they extend a path, and strings the paths together, each to the nearest. */
    private int[] join(double[] point, Node node) {
        int n = neighbours.length;
        int[] degree = new int[n];
        int[] otherEnd = IntStream.range(0, n).toArray();
        BitSet taken = new BitSet();
        for (int edge : Ordering.rising(
                point.length, e -> -point[e] + 0.01 * node.random().nextDouble())) {
            int from = edges.graph.tail(edge);
            int to = edges.graph.head(edge);
            if (point[edge] < EdgeModel.UNUSED || degree[from] == 2 || degree[to] == 2 || otherEnd[from] == to) {
                continue;
            }
            taken.set(edge);
            degree[from]++;
            degree[to]++;
            int first = otherEnd[from];
            int last = otherEnd[to];
            otherEnd[first] = last;
            otherEnd[last] = first;
        }
        int[] tour = new int[n];
        BitSet visited = new BitSet();
        for (int k = 0; k < n; k++) {
            int at = k == 0 ? 0 : tour[k - 1];
            int next = k == 0 ? -1 : along(at, taken, visited);
            IntToDoubleFunction jump = city ->
                    visited.get(city) || degree[city] == 2 ? Double.POSITIVE_INFINITY : edges.distances.of(at, city);
            tour[k] = next >= 0 ? next : Ordering.lowest(1, n, -1, jump)[0];
            visited.set(tour[k]);
            node.budget().checkpoint(next >= 0 ? 20 : n);
        }
        return tour;
    }

    private int along(int city, BitSet taken, BitSet visited) {
        IntList incident = edges.edgesAt(city);
        for (int k = 0; k < incident.size(); k++) {
            int other = edges.graph.opposite(incident.get(k), city);
            if (taken.get(incident.get(k)) && !visited.get(other)) return other;
        }
        return -1;
    }
}
