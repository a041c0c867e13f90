package dev.farkas.integer.tour;

import dev.farkas.graph.MinimumCut;
import dev.farkas.integer.model.IntList;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import dev.farkas.network.Graph;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Edmonds' blossom inequalities: for a set of cities, the handle, and an odd number of edges that leave it, the teeth,
 * the edges inside and the teeth add up to at most |handle| + (|teeth| − 1) / 2. One is violated only if the handle's
 * cut weighs less than 1 when each edge counts as min(x, 1 − x). So the handles tried are the components of the
 * fractional edges, and the light cuts within each.
 */
final class Blossoms implements CutGenerator {
    private static final double MOST_WEIGHT = 0.99;

    private final EdgeModel edges;

    Blossoms(EdgeModel edges) {
        this.edges = edges;
    }

    @Override
    public String name() {
        return "blossom";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        double[] point = node.model().toUser(node.point());
        node.budget().checkpoint(20L * point.length);
        for (int[] component : edges.components(edge -> weight(point[edge]) > EdgeModel.UNUSED)) {
            if (component.length < 3) continue;
            for (int[] handle : handles(component, point, node.budget())) {
                Constraint blossom = blossom(edges.smallerSide(handle), point);
                if (blossom != null) cuts.accept(node.model().fromUser(blossom));
                node.budget().checkpoint(30L * handle.length);
            }
        }
    }

    private static double weight(double value) {
        return Math.max(Math.min(value, 1 - value), 0);
    }

    private List<int[]> handles(int[] component, double[] point, Budget budget) {
        Arrays.sort(component);
        BitSet members = new BitSet();
        for (int city : component) members.set(city);
        int[] inside = Arrays.stream(edges.edges(members, false).toArray())
                .filter(edge -> weight(point[edge]) > EdgeModel.UNUSED)
                .toArray();
        Graph.Builder graph = Graph.builder(component.length);
        for (int edge : inside) {
            graph.add(
                    Arrays.binarySearch(component, edges.graph.tail(edge)),
                    Arrays.binarySearch(component, edges.graph.head(edge)));
        }
        double[] weights =
                Arrays.stream(inside).mapToDouble(edge -> weight(point[edge])).toArray();
        List<int[]> handles = new ArrayList<>(List.of(component));
        for (MinimumCut cut : MinimumCut.lighterThan(MOST_WEIGHT, graph.build(), weights, budget)) {
            handles.add(
                    Arrays.stream(cut.side().toArray()).map(k -> component[k]).toArray());
        }
        return handles;
    }

    /** The best teeth are the edges above one half, with the one nearest to a half changed if they are even. */
    private @Nullable Constraint blossom(BitSet handle, double[] point) {
        int[] crossing = edges.edges(handle, true).toArray();
        BitSet teeth = new BitSet();
        int nearest = crossing[0];
        double total = 0;
        for (int edge : crossing) {
            teeth.set(edge, point[edge] > 0.5);
            total += weight(point[edge]);
            if (weight(point[edge]) > weight(point[nearest])) nearest = edge;
        }
        if (teeth.cardinality() % 2 == 0) {
            teeth.flip(nearest);
            total += 1 - 2 * weight(point[nearest]);
        }
        if (total > MOST_WEIGHT) return null;
        IntList terms = edges.edges(handle, false);
        teeth.stream().forEach(terms::add);
        int side = handle.cardinality() + teeth.cardinality() / 2;
        return Terms.sumOf(terms.toArray()).atMost(side);
    }
}
