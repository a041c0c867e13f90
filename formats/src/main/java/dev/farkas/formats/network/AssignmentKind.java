package dev.farkas.formats.network;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.matrix.LabelledMatrix;
import dev.farkas.formats.matrix.MatrixReader;
import dev.farkas.formats.sketch.Pictures;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.AssignmentCertificate;
import dev.farkas.network.AssignmentCertificate.HallSet;
import dev.farkas.network.AssignmentCertificate.Optimal;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kind {@code assignment}, from a DIMACS file or a table. Its nodes are the rows and then the columns. */
public final class AssignmentKind extends NetworkKind<Assignment, AssignmentCertificate> {
    private static final String ASSIGNMENT_ARCS = "assignment_arcs";
    private static final String HALL_NODES = "hall_nodes";

    /** Creates the kind. */
    public AssignmentKind() {
        super("assignment", "an assignment, also from a table of costs", Assignment.class, "asn", ".asn");
    }

    @Override
    public Assignment read(ModelText text, ReadOptions options) throws IOException {
        Sense sense = options.sense().orElse(Sense.MINIMIZE);
        String first = String.valueOf(OpenText.lines(text).peek());
        boolean isDimacs = extensions().contains(text.extension())
                || (!text.extension().equals(".csv")
                        && first.trim().matches("(?i)c|c\\s.*\\p{L}{2}.*|p\\s+\\p{L}{2,4}\\s.*"));
        return isDimacs ? readDimacs(text, sense) : readTable(text, sense);
    }

    private static Assignment readTable(ModelText text, Sense sense) throws IOException {
        LabelledMatrix matrix = MatrixReader.readWithGaps(text);
        int rows = matrix.rowNames().size();
        int columns = matrix.columnNames().size();
        Graph.Builder pairs = Graph.builder(rows + columns);
        RealVector.Builder costs = RealVector.builder();
        for (int k = 0; k < matrix.values().size(); k++) {
            if (matrix.values().isFinite(k)) {
                pairs.add(k / columns, rows + k % columns);
                costs.add(matrix.values(), k);
            } else if (sense == Sense.MINIMIZE && matrix.values().get(k) < 0) {
                throw new TextFault("-inf forbids a pair only with --maximize");
            }
        }
        List<String> names = Stream.concat(matrix.rowNames().stream(), matrix.columnNames().stream())
                .toList();
        return new Assignment(pairs.build().withNames(names), rows, costs.build(), sense);
    }

    private Assignment readDimacs(ModelText text, Sense sense) throws IOException {
        DimacsReader in = new DimacsReader(text, type);
        BitSet isRow = new BitSet();
        RealVector.Builder costs = RealVector.builder();
        while (in.next()) {
            int node = in.node();
            if (!in.isArc()) {
                if (costs.size() > 0) throw text.fault("the n lines must come before the arcs");
                isRow.set(node);
                continue;
            }
            int head = in.node();
            if (!isRow.get(node) || isRow.get(head)) {
                throw text.fault("an arc must lead from a node that has an n line to one that has none");
            }
            in.arc(node, head);
            in.number("a cost", costs);
        }
        int[] order = IntStream.concat(
                        isRow.stream(), IntStream.range(0, in.nodeCount()).filter(node -> !isRow.get(node)))
                .toArray();
        int[] place = new int[order.length];
        for (int k = 0; k < order.length; k++) place[order[k]] = k;
        Graph given = in.graph();
        Graph.Builder pairs = Graph.builder(order.length);
        for (int arc = 0; arc < given.arcCount(); arc++) pairs.add(place[given.tail(arc)], place[given.head(arc)]);
        return new Assignment(
                pairs.build().withNames(view(order.length, k -> given.name(order[k]))),
                isRow.cardinality(),
                costs.build(),
                sense);
    }

    @Override
    public void write(Assignment problem, Writer out) throws IOException {
        if (problem.sense() == Sense.MAXIMIZE) {
            throw new IOException("the format cannot say that it is to be maximised; write it without --maximize");
        }
        DimacsWriter lines = new DimacsWriter(out, type, problem.graph());
        for (int row = 0; row < problem.rowCount(); row++) lines.node(row, "");
        lines.arcs('a', problem.costs());
    }

    @Override
    public String digest(Assignment problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(Assignment problem, AssignmentCertificate certificate) {
        if (certificate instanceof Optimal optimal) {
            return List.of(
                    chosen(problem, optimal.pairs()),
                    numbers(ASSIGNMENT_ARCS, null, optimal.pairs()),
                    sequence(POTENTIALS, optimal.potentials()));
        }
        Indices nodes = ((HallSet) certificate).nodes();
        return List.of(hallSet(problem, nodes), numbers(HALL_NODES, null, nodes));
    }

    private static Field.Labels chosen(Assignment problem, Indices arcs) {
        return pairs("assignment", "Pairs", problem.graph(), arcs);
    }

    private static Field.Labels hallSet(Assignment problem, Indices nodes) {
        String side = nodes.size() > 0 && nodes.get(0) >= problem.rowCount() ? "Columns" : "Rows";
        return names("hall_set", side + " that have too few partners between them", problem.graph(), nodes);
    }

    @Override
    public AssignmentCertificate restore(Assignment problem, Status claim, Fields fields) throws Mismatch {
        if (claim == Status.OPTIMAL) {
            Indices pairs = arcs(fields, ASSIGNMENT_ARCS, problem.graph());
            requireAgreement(fields, chosen(problem, pairs));
            return new Optimal(pairs, fields.sequence(POTENTIALS));
        }
        if (claim != Status.INFEASIBLE) throw Mismatch.unprovable(claim);
        Indices nodes = nodes(fields, HALL_NODES, problem.graph());
        requireAgreement(fields, hallSet(problem, nodes));
        return new HallSet(nodes);
    }

    @Override
    public Optional<LinearProgram> program(Assignment problem) {
        return Optional.of(problem.program());
    }

    @Override
    public Optional<Picture> picture(Assignment problem, AssignmentCertificate certificate) {
        return Pictures.of(problem, certificate);
    }
}
