package dev.farkas.formats.network;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.sketch.Pictures;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.network.ShortestPathCertificate.Cuts;
import dev.farkas.network.ShortestPathCertificate.NegativeCycle;
import dev.farkas.network.ShortestPathCertificate.Potentials;
import dev.farkas.network.ShortestPathCertificate.Unreachable;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The kind {@code shortest-path}. */
public final class PathKind extends NetworkKind<ShortestPath, ShortestPathCertificate> {
    private static final String PATH_ARCS = "path_arcs";
    private static final String CUT_ORDER = "cut_order";
    private static final String WIDTHS = "widths";
    private static final String POTENTIAL_NODES = "potential_nodes";
    private static final String CYCLE_START = "cycle_start";
    private static final String CYCLE_ARCS = "cycle_arcs";

    /** The members of a cut are spelt out up to this size. */
    private static final int LISTED = 8;

    /** Creates the kind. */
    public PathKind() {
        super("shortest-path", "a shortest path", ShortestPath.class, "sp", ".gr");
    }

    @Override
    public List<String> parameters() {
        return List.of(SOURCE, TARGET);
    }

    @Override
    public ShortestPath read(ModelText text, ReadOptions options) throws IOException {
        requireSense(Sense.MINIMIZE, options);
        DimacsReader in = new DimacsReader(text, type);
        int source = node(SOURCE, options, -1, in.nodeCount());
        int target = node(TARGET, options, -1, in.nodeCount());
        RealVector.Builder lengths = RealVector.builder();
        while (in.next()) {
            in.arc();
            in.number("a length", lengths);
        }
        return ShortestPath.directed(in.graph(), lengths.build(), source, target);
    }

    @Override
    public void write(ShortestPath problem, Writer out) throws IOException {
        if (!problem.isDirected()) throw new IOException("the format cannot hold an undirected graph");
        out.write("c solve with --source " + (problem.source() + 1) + " --target " + (problem.target() + 1) + "\n");
        new DimacsWriter(out, type, problem.graph()).arcs('a', problem.lengths());
    }

    @Override
    public String digest(ShortestPath problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(ShortestPath problem, ShortestPathCertificate certificate) {
        if (certificate instanceof Cuts cuts) {
            List<String> names = view(cuts.order().size(), k -> members(problem.graph(), cuts.order(), k + 1));
            return List.of(
                    path(problem, cuts.path()),
                    numbers(PATH_ARCS, null, cuts.path()),
                    numbers(CUT_ORDER, null, cuts.order()),
                    new Field.Sequence(WIDTHS, "Widths of the cuts", names, cuts.widths()));
        }
        if (certificate instanceof Potentials proof) {
            return List.of(
                    path(problem, proof.path()),
                    numbers(PATH_ARCS, null, proof.path()),
                    numbers(POTENTIAL_NODES, null, proof.nodes()),
                    sequence(POTENTIALS, proof.potentials()));
        }
        if (certificate instanceof NegativeCycle negative) {
            return List.of(
                    cycle(problem, negative),
                    numbers(CYCLE_START, null, Indices.of(negative.start())),
                    numbers(CYCLE_ARCS, null, negative.cycle()));
        }
        return List.of(
                numbers(CUT, "The source's side of a cut that no arc leaves", ((Unreachable) certificate).cut()));
    }

    private static String members(Graph graph, Indices order, int size) {
        if (size > LISTED) return "with " + graph.name(order.get(size - 1)) + " too";
        return IntStream.range(0, size)
                .map(order::get)
                .sorted()
                .mapToObj(graph::name)
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static Field.Labels path(ShortestPath problem, Indices arcs) {
        return names("path", "Nodes of the path", problem.graph(), problem.nodesAlong(problem.source(), arcs));
    }

    private static Field.Labels cycle(ShortestPath problem, NegativeCycle negative) {
        return names(
                "cycle",
                "Round a cycle of negative length",
                problem.graph(),
                problem.nodesAlong(negative.start(), negative.cycle()));
    }

    @Override
    public ShortestPathCertificate restore(ShortestPath problem, Status claim, Fields fields) throws Mismatch {
        Graph graph = problem.graph();
        return switch (claim) {
            case OPTIMAL -> {
                Indices path = arcs(fields, PATH_ARCS, graph);
                requireAgreement(fields, path(problem, path));
                yield fields.has(WIDTHS)
                        ? new Cuts(path, nodes(fields, CUT_ORDER, graph), fields.sequence(WIDTHS))
                        : new Potentials(path, nodes(fields, POTENTIAL_NODES, graph), fields.sequence(POTENTIALS));
            }
            case UNBOUNDED -> {
                Indices start = nodes(fields, CYCLE_START, graph);
                if (start.size() != 1) throw new Mismatch("a cycle has one start");
                NegativeCycle negative = new NegativeCycle(start.get(0), arcs(fields, CYCLE_ARCS, graph));
                requireAgreement(fields, cycle(problem, negative));
                yield negative;
            }
            case INFEASIBLE -> new Unreachable(nodes(fields, CUT, graph));
            default -> throw Mismatch.unprovable(claim);
        };
    }

    @Override
    public Optional<LinearProgram> program(ShortestPath problem) {
        return Optional.of(problem.program());
    }

    @Override
    public Optional<Picture> picture(ShortestPath problem, ShortestPathCertificate certificate) {
        return Pictures.of(problem, certificate);
    }
}
