package dev.farkas.formats.sketch;

import static dev.farkas.formats.sketch.Sketch.number;

import dev.farkas.network.Assignment;
import dev.farkas.network.AssignmentCertificate;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.Matching;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.MinCostFlowCertificate;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What there is to see of each problem on a graph, given a certificate that has passed its check. */
public final class Pictures {
    private Pictures() {}

    private static <C extends Certificate> String objective(Problem<C> problem, C certificate) {
        return number(problem.check(certificate, Precision.EXACT).objective().orElseThrow());
    }

    public static Optional<Picture> of(ShortestPath problem, ShortestPathCertificate certificate) {
        Graph graph = problem.graph();
        Indices source = Indices.of(problem.source());
        String title = "Shortest path from " + graph.name(problem.source()) + " to " + graph.name(problem.target());
        Sketch sketch = new Sketch(graph, problem.isDirected()).label(arc -> number(problem.lengths(), arc));
        sketch.mark(Indices.of(problem.source(), problem.target())).spreadFrom(source);
        if (certificate instanceof ShortestPathCertificate.Unreachable unreachable) {
            return sketch.spreadAround(unreachable.cut(), source, "cut")
                    .finish(title, "There is no path: no arc leaves the cut.");
        }
        if (certificate instanceof ShortestPathCertificate.NegativeCycle negative) {
            return sketch.choose(negative.cycle()).finish(title, "Unbounded: the red cycle has a negative length.");
        }
        String length = "The red path has length " + objective(problem, certificate);
        sketch.choose(((ShortestPathCertificate.Optimal) certificate).path());
        if (certificate instanceof ShortestPathCertificate.Potentials proof) {
            Map<Integer, String> notes = new HashMap<>();
            for (int k = 0; k < proof.nodes().size(); k++) {
                notes.put(proof.nodes().get(k), number(proof.potentials(), k));
            }
            return sketch.note(node -> notes.getOrDefault(node, ""))
                    .finish(title, length + "; the potentials are blue.");
        }
        ShortestPathCertificate.Cuts cuts = (ShortestPathCertificate.Cuts) certificate;
        int columns = Indices.where(cuts.order().size(), k -> cuts.widths().signum(k) > 0)
                .size();
        for (int node = 0; node < graph.nodeCount(); node++) sketch.column(node, columns);
        int column = 0;
        for (int k = 0; k < cuts.order().size(); k++) {
            sketch.column(cuts.order().get(k), column);
            if (cuts.widths().signum(k) > 0) sketch.bandBefore(++column, "width " + number(cuts.widths(), k));
        }
        return sketch.finish(title, length + ", and so have the widths of the cuts together.");
    }

    public static Optional<Picture> of(MaxFlow problem, MaxFlowCertificate certificate) {
        Graph graph = problem.graph();
        Indices source = Indices.of(problem.source());
        String title = "Maximum flow from " + graph.name(problem.source()) + " to " + graph.name(problem.target());
        Sketch sketch = new Sketch(graph, true).mark(Indices.of(problem.source(), problem.target()));
        if (certificate instanceof MaxFlowCertificate.Optimal optimal) {
            String value = objective(problem, certificate);
            return sketch.spreadAround(optimal.cut(), source, "capacity " + value)
                    .choose(carrying(optimal.flow()))
                    .label(arc -> number(optimal.flow(), arc) + " of " + number(problem.capacities(), arc))
                    .finish(title, "The red flow has the value " + value + ", and fills the cut.");
        }
        return sketch.spreadFrom(source)
                .choose(((MaxFlowCertificate.Unbounded) certificate).path())
                .label(arc -> number(problem.capacities(), arc))
                .finish(title, "Unbounded: no capacity limits the red path.");
    }

    public static Optional<Picture> of(MinCostFlow problem, MinCostFlowCertificate certificate) {
        String title = "Minimum-cost flow";
        RealVector supplies = problem.supplies();
        Indices sources = Indices.where(supplies.size(), node -> supplies.signum(node) > 0);
        IntFunction<String> bounds = arc -> (problem.lower().signum(arc) == 0 ? "" : number(problem.lower(), arc) + "–")
                + number(problem.capacities(), arc);
        Sketch sketch = new Sketch(problem.graph(), true)
                .spreadFrom(sources)
                .putLast(Indices.where(supplies.size(), node -> supplies.signum(node) < 0))
                .zoom(1.5)
                .mark(Indices.where(supplies.size(), node -> supplies.signum(node) != 0))
                .note(node -> supplies.signum(node) == 0
                        ? ""
                        : (supplies.signum(node) > 0 ? "+" : "") + number(supplies, node));
        if (certificate instanceof MinCostFlowCertificate.Optimal optimal) {
            return sketch.choose(carrying(optimal.flow()))
                    .label(arc -> number(optimal.flow(), arc) + " of " + bounds.apply(arc) + " at "
                            + number(problem.costs(), arc))
                    .finish(
                            title,
                            "The red flow costs " + objective(problem, certificate)
                                    + ". An arc shows its flow, its bounds and its cost.");
        }
        if (certificate instanceof MinCostFlowCertificate.ViolatedCut violated) {
            return sketch.spreadAround(violated.cut(), sources, "cut")
                    .label(bounds)
                    .finish(title, "Infeasible: the bounds keep the supply on the left from crossing the cut.");
        }
        return sketch.choose(((MinCostFlowCertificate.Unbounded) certificate).cycle())
                .label(arc -> bounds.apply(arc) + " at " + number(problem.costs(), arc))
                .finish(title, "Unbounded: the red cycle has a negative cost and no capacity.");
    }

    private static Indices carrying(RealVector flow) {
        return Indices.where(flow.size(), arc -> flow.signum(arc) != 0);
    }

    public static Optional<Picture> of(Assignment problem, AssignmentCertificate certificate) {
        Sketch sketch = new Sketch(problem.graph(), false).label(arc -> number(problem.costs(), arc));
        for (int node = problem.rowCount(); node < problem.graph().nodeCount(); node++) sketch.column(node, 3);
        if (certificate instanceof AssignmentCertificate.Optimal optimal) {
            return sketch.choose(optimal.pairs())
                    .note(node -> "(" + number(optimal.potentials(), node) + ")")
                    .finish(
                            "Assignment",
                            "The red pairs add up to " + objective(problem, certificate)
                                    + ", and so do the potentials, in brackets.");
        }
        return sketch.mark(((AssignmentCertificate.HallSet) certificate).nodes())
                .finish("Assignment", "Infeasible: the dark nodes have too few neighbours between them.");
    }

    public static Optional<Picture> of(Matching problem, MatchingCertificate certificate) {
        Graph graph = problem.graph();
        Sketch sketch = new Sketch(graph, false).choose(certificate.edges());
        if (problem.isWeighted()) sketch.label(edge -> number(problem.weights(), edge));
        String value = objective(problem, certificate);
        if (certificate instanceof MatchingCertificate.Cover cover) {
            for (int node : problem.side().orElse(Indices.of()).toArray()) sketch.column(node, 2);
            return sketch.mark(cover.cover())
                    .finish("Matching", "There are " + value + " red edges, and as many dark nodes touch every edge.");
        }
        MatchingCertificate.OddSets proof = (MatchingCertificate.OddSets) certificate;
        // Sorted by the sets around them, from the outermost in, the members of each set stand together.
        List<Integer> order = IntStream.range(0, graph.nodeCount())
                .boxed()
                .sorted(Comparator.comparing(node -> setsAround(proof, node)))
                .toList();
        for (int set = 0; set < proof.setParents().size(); set++) {
            String name = "[" + set + "]";
            sketch.group(order.stream()
                    .filter(node -> setsAround(proof, node).contains(name))
                    .toList());
        }
        String duals = IntStream.range(0, proof.setDuals().size())
                .mapToObj(set -> number(proof.setDuals(), set))
                .collect(Collectors.joining(", "));
        return sketch.circle(order)
                .note(node -> number(proof.potentials(), node))
                .finish(
                        "Matching",
                        "The red edges weigh " + value + ". Potentials are blue"
                                + (duals.isEmpty() ? "." : "; the shaded odd sets have " + duals + "."));
    }

    private static String setsAround(MatchingCertificate.OddSets proof, int node) {
        StringBuilder sets = new StringBuilder();
        for (int set = proof.nodeSets().get(node);
                set >= 0;
                set = proof.setParents().get(set)) {
            sets.insert(0, "[" + set + "]");
        }
        return sets.toString();
    }
}
