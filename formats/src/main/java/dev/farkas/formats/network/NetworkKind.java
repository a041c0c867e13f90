package dev.farkas.formats.network;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.linear.Sense;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What the kinds of problem on a graph share. A field counts nodes and arcs from 1, in the order of their file. */
public abstract class NetworkKind<P extends Problem<C>, C extends Certificate> implements ProblemKind<P, C> {
    static final String SOURCE = "source";
    static final String TARGET = "target";
    static final String CUT = "cut";
    static final String FLOW = "flow";
    static final String POTENTIALS = "potentials";

    /** The word on its problem line. */
    final String type;

    private final String name;
    private final String description;
    private final Class<P> problemType;
    private final String extension;

    NetworkKind(String name, String description, Class<P> problemType, String type, String extension) {
        this.name = name;
        this.description = description;
        this.problemType = problemType;
        this.type = type;
        this.extension = extension;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Class<P> problemType() {
        return problemType;
    }

    @Override
    public List<String> extensions() {
        return List.of(extension);
    }

    @Override
    public boolean recognises(String firstLine) {
        return DimacsReader.announces(type, firstLine);
    }

    void requireSense(Sense only, ReadOptions options) {
        if (options.sense().orElse(only) != only) {
            throw new UsageException("a problem of the kind '" + name + "' is always "
                    + (only == Sense.MINIMIZE ? "minimised" : "maximised"));
        }
    }

    /** Returns the node that a parameter names, or else the file's own. */
    static int node(String key, ReadOptions options, int fromFile, int nodeCount) {
        String given = options.parameters().get(key);
        if (given == null && fromFile >= 0) return fromFile;
        if (given == null) throw new UsageException("the file names no " + key + "; give it with --" + key + " V");
        if (given.matches("0*[1-9]\\d{0,8}") && Integer.parseInt(given) <= nodeCount) {
            return Integer.parseInt(given) - 1;
        }
        throw new UsageException(
                "the " + key + " must be a node from 1 to " + nodeCount + ", not " + Excerpt.quote(given));
    }

    static Field numbers(String name, @Nullable String title, Indices indices) {
        return new Field.Labels(name, title, view(indices.size(), k -> Integer.toString(indices.get(k) + 1)), 1);
    }

    static Field.Labels names(String name, String title, Graph graph, Indices nodes) {
        return new Field.Labels(name, title, view(nodes.size(), k -> graph.name(nodes.get(k))), 1);
    }

    static Field.Labels pairs(String name, String title, Graph graph, Indices arcs) {
        return new Field.Labels(
                name,
                title,
                view(
                        2 * arcs.size(),
                        k -> graph.name(k % 2 == 0 ? graph.tail(arcs.get(k / 2)) : graph.head(arcs.get(k / 2)))),
                2);
    }

    static Field sequence(String name, RealVector values) {
        return new Field.Sequence(name, null, List.of(), values);
    }

    static Field flow(String title, Graph graph, RealVector flow) {
        return new Field.Sequence(
                FLOW,
                title,
                view(flow.size(), arc -> graph.name(graph.tail(arc)) + " -> " + graph.name(graph.head(arc))),
                flow);
    }

    static Indices nodes(Fields fields, String name, Graph graph) throws Mismatch {
        return Indices.of(fields.indices(name, graph.nodeCount()));
    }

    static Indices arcs(Fields fields, String name, Graph graph) throws Mismatch {
        return Indices.of(fields.indices(name, graph.arcCount()));
    }

    /** A file also has its solution by name, for people. That must not say other than the part which is checked. */
    static void requireAgreement(Fields fields, Field.Labels derived) throws Mismatch {
        if (!fields.labels(derived.name()).equals(derived.labels())) {
            throw new Mismatch("'" + derived.name() + "' disagrees with the rest of the certificate");
        }
    }

    static List<String> view(int size, IntFunction<String> entry) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return entry.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
