package dev.farkas.integer.tour;

import dev.farkas.graph.MinimumCut;
import dev.farkas.integer.part.Candidate;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.integer.part.Node;
import dev.farkas.network.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A tour leaves every set of cities. Whole points are tested by their components, and others by minimum cuts. */
final class Subtours implements LazyConstraints, CutGenerator {
    private static final int MOST_CUTS = 200;

    private final EdgeModel edges;

    Subtours(EdgeModel edges) {
        this.edges = edges;
    }

    @Override
    public String name() {
        return "subtour";
    }

    @Override
    public List<Constraint> violatedBy(Candidate candidate) {
        return aroundComponents(candidate.point());
    }

    private List<Constraint> aroundComponents(double[] point) {
        List<int[]> components = edges.components(edge -> point[edge] > EdgeModel.UNUSED);
        return components.size() == 1
                ? List.of()
                : components.stream().map(edges::subtourConstraint).toList();
    }

    @Override
    public boolean isEssential() {
        return true;
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        double[] point = node.model().toUser(node.point());
        node.budget().checkpoint(20L * point.length);
        List<Constraint> found = aroundComponents(point);
        if (found.isEmpty()) {
            int[] used = IntStream.range(0, point.length)
                    .filter(edge -> point[edge] > EdgeModel.UNUSED)
                    .toArray();
            Graph.Builder support = Graph.builder(edges.graph.nodeCount());
            for (int edge : used) support.add(edges.graph.tail(edge), edges.graph.head(edge));
            double[] weights =
                    Arrays.stream(used).mapToDouble(edge -> point[edge]).toArray();
            found = MinimumCut.lighterThan(1.99, support.build(), weights, node.budget()).stream()
                    .limit(MOST_CUTS)
                    .map(cut -> edges.subtourConstraint(cut.side().toArray()))
                    .toList();
        }
        found.forEach(constraint -> cuts.accept(node.model().fromUser(constraint)));
    }
}
