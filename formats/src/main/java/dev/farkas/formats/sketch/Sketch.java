package dev.farkas.formats.sketch;

import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.picture.geometry.NetworkPicture;
import dev.farkas.picture.geometry.NetworkPicture.Band;
import dev.farkas.picture.geometry.NetworkPicture.Link;
import dev.farkas.picture.geometry.NetworkPicture.Node;
import dev.farkas.plugin.UsageException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link NetworkPicture} in the making. */
final class Sketch {
    private static final int MOST_NODES = 40;
    private static final int MOST_ARCS = 150;
    private static final double COLUMN = 1.3;

    private final Graph graph;
    private final boolean directed;
    private final double[] x;
    private final BitSet marked = new BitSet();
    private final BitSet chosen = new BitSet();
    private final List<Band> bands = new ArrayList<>();
    private final List<List<Integer>> groups = new ArrayList<>();
    private double @Nullable [] y;
    private double zoom = 1;
    private IntFunction<String> labels = arc -> "";
    private IntFunction<String> notes = node -> "";

    Sketch(Graph graph, boolean directed) {
        if (graph.nodeCount() > MOST_NODES || graph.arcCount() > MOST_ARCS) {
            throw new UsageException("a picture can show " + MOST_NODES + " nodes and " + MOST_ARCS
                    + " arcs, and this graph has " + graph);
        }
        this.graph = graph;
        this.directed = directed;
        x = new double[graph.nodeCount()];
    }

    /** Spells a number briefly. */
    static String number(Rational value) {
        String exact = value.toString();
        BigDecimal rounded =
                new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), new MathContext(6));
        if (exact.length() <= 10 && (value.isInteger() || !Rational.of(rounded).equals(value))) return exact;
        return (Rational.of(rounded).equals(value) ? "" : "≈") + rounded.stripTrailingZeros();
    }

    static String number(RealVector values, int index) {
        return values.isFinite(index) ? number(values.exact(index)) : "∞";
    }

    Sketch label(IntFunction<String> byArc) {
        labels = byArc;
        return this;
    }

    /** Makes room for long labels. */
    Sketch zoom(double factor) {
        zoom = factor;
        return this;
    }

    Sketch note(IntFunction<String> byNode) {
        notes = byNode;
        return this;
    }

    Sketch mark(Indices nodes) {
        for (int node : nodes.toArray()) marked.set(node);
        return this;
    }

    Sketch choose(Indices arcs) {
        for (int arc : arcs.toArray()) chosen.set(arc);
        return this;
    }

    Sketch column(int node, int column) {
        x[node] = COLUMN * column;
        return this;
    }

    /** Draws a cut just to the left of a column. */
    Sketch bandBefore(int column, String label) {
        bands.add(new Band(COLUMN * (column - 0.5), label));
        return this;
    }

    /** Puts each node in the column of its number of arcs from some roots, whatever their direction. */
    Sketch spreadFrom(Indices roots) {
        place(depths(roots), node -> true, 0);
        return this;
    }

    /** Moves some nodes to a column after all the others. */
    Sketch putLast(Indices nodes) {
        BitSet moved = new BitSet();
        for (int node : nodes.toArray()) moved.set(node);
        double last = IntStream.range(0, x.length)
                .filter(node -> !moved.get(node))
                .mapToDouble(node -> x[node])
                .max()
                .orElse(0);
        moved.stream().forEach(node -> x[node] = last + COLUMN);
        return this;
    }

    /** Spreads the nodes from some roots on each side of a cut. */
    Sketch spreadAround(Indices cut, Indices roots, String label) {
        BitSet inside = new BitSet();
        for (int node : cut.toArray()) inside.set(node);
        int[] depth = depths(roots);
        int columns = place(depth, inside::get, 0);
        place(depth, node -> !inside.get(node), columns);
        return bandBefore(columns, label);
    }

    private int[] depths(Indices roots) {
        int[] depth = new int[x.length];
        Arrays.fill(depth, x.length);
        for (int root : roots.toArray()) depth[root] = 0;
        if (roots.size() == 0 && x.length > 0) depth[0] = 0;
        for (int round = 0; round < x.length; round++) {
            for (int arc = 0; arc < graph.arcCount(); arc++) {
                depth[graph.head(arc)] = Math.min(depth[graph.head(arc)], depth[graph.tail(arc)] + 1);
                depth[graph.tail(arc)] = Math.min(depth[graph.tail(arc)], depth[graph.head(arc)] + 1);
            }
        }
        return depth;
    }

    /** Returns the number of columns that some nodes take. */
    private int place(int[] depth, IntPredicate isAmong, int first) {
        int[] levels = IntStream.range(0, x.length)
                .filter(isAmong)
                .map(node -> depth[node])
                .distinct()
                .sorted()
                .toArray();
        IntStream.range(0, x.length)
                .filter(isAmong)
                .forEach(node -> column(node, first + Arrays.binarySearch(levels, depth[node])));
        return levels.length;
    }

    /** Puts all nodes round a circle, in an order. */
    Sketch circle(List<Integer> order) {
        double radius = Math.max(1, 1.1 * order.size() / (2 * Math.PI));
        double[] heights = new double[x.length];
        for (int k = 0; k < order.size(); k++) {
            x[order.get(k)] = radius * (1 + StrictMath.sin(2 * Math.PI * k / order.size()));
            heights[order.get(k)] = radius * (1 - StrictMath.cos(2 * Math.PI * k / order.size()));
        }
        y = heights;
        return this;
    }

    Sketch group(List<Integer> nodes) {
        groups.add(nodes);
        return this;
    }

    Optional<Picture> finish(String title, String caption) {
        double[] heights = y == null ? Layers.heights(graph, x) : y;
        List<Node> nodes = IntStream.range(0, x.length)
                .mapToObj(node -> new Node(
                        graph.name(node), zoom * x[node], zoom * heights[node], notes.apply(node), marked.get(node)))
                .toList();
        List<Link> links = IntStream.range(0, graph.arcCount())
                .mapToObj(
                        arc -> new Link(graph.tail(arc), graph.head(arc), directed, labels.apply(arc), chosen.get(arc)))
                .toList();
        return Optional.of(new NetworkPicture(
                title,
                caption,
                nodes,
                links,
                bands.stream()
                        .map(band -> new Band(zoom * band.x(), band.label()))
                        .toList(),
                groups));
    }
}
