package dev.farkas.formats.network;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.sketch.Pictures;
import dev.farkas.formats.text.Real;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MaxFlowCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kind {@code max-flow}. */
public final class MaxFlowKind extends NetworkKind<MaxFlow, MaxFlowCertificate> {
    private static final String PATH_ARCS = "path_arcs";

    /** Creates the kind. */
    public MaxFlowKind() {
        super("max-flow", "a maximum flow", MaxFlow.class, "max", ".max");
    }

    @Override
    public List<String> parameters() {
        return List.of(SOURCE, TARGET);
    }

    @Override
    public MaxFlow read(ModelText text, ReadOptions options) throws IOException {
        requireSense(Sense.MAXIMIZE, options);
        DimacsReader in = new DimacsReader(text, type);
        RealVector.Builder capacities = RealVector.builder();
        int[] ends = {-1, -1};
        while (in.next()) {
            if (in.isArc()) {
                in.arc();
                Real capacity = in.real("a capacity");
                if (capacity.value() < 0) {
                    throw text.fault("the capacity is negative; write inf for an arc that has none");
                }
                capacity.appendTo(capacities);
                continue;
            }
            int node = in.node();
            String role = in.word("s or t");
            int end = List.of("s", "t").indexOf(role.toLowerCase(Locale.ROOT));
            if (end < 0) throw text.expected("s or t", role);
            if (ends[end] >= 0) throw text.fault("there is a second " + (end == 0 ? SOURCE : TARGET));
            ends[end] = node;
        }
        return new MaxFlow(
                in.graph(),
                capacities.build(),
                node(SOURCE, options, ends[0], in.nodeCount()),
                node(TARGET, options, ends[1], in.nodeCount()));
    }

    @Override
    public void write(MaxFlow problem, Writer out) throws IOException {
        DimacsWriter lines = new DimacsWriter(out, type, problem.graph());
        lines.node(problem.source(), " s");
        lines.node(problem.target(), " t");
        lines.arcs('a', problem.capacities());
    }

    @Override
    public String digest(MaxFlow problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(MaxFlow problem, MaxFlowCertificate certificate) {
        if (certificate instanceof MaxFlowCertificate.Optimal optimal) {
            return List.of(
                    flow("Flow", problem.graph(), optimal.flow()),
                    numbers(CUT, "The source's side of a minimum cut", optimal.cut()));
        }
        return List.of(numbers(
                PATH_ARCS,
                "Arcs of a path from source to target that no capacity limits",
                ((MaxFlowCertificate.Unbounded) certificate).path()));
    }

    @Override
    public MaxFlowCertificate restore(MaxFlow problem, Status claim, Fields fields) throws Mismatch {
        return switch (claim) {
            case OPTIMAL -> new MaxFlowCertificate.Optimal(fields.sequence(FLOW), nodes(fields, CUT, problem.graph()));
            case UNBOUNDED -> new MaxFlowCertificate.Unbounded(arcs(fields, PATH_ARCS, problem.graph()));
            default -> throw Mismatch.unprovable(claim);
        };
    }

    @Override
    public Optional<LinearProgram> program(MaxFlow problem) {
        return Optional.of(problem.program());
    }

    @Override
    public Optional<Picture> picture(MaxFlow problem, MaxFlowCertificate certificate) {
        return Pictures.of(problem, certificate);
    }
}
