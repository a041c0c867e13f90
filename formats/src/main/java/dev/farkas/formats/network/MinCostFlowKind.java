package dev.farkas.formats.network;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.sketch.Pictures;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Real;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.MinCostFlowCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The kind {@code min-cost-flow}. */
public final class MinCostFlowKind extends NetworkKind<MinCostFlow, MinCostFlowCertificate> {
    private static final String CYCLE_ARCS = "cycle_arcs";

    /** Creates the kind. */
    public MinCostFlowKind() {
        super("min-cost-flow", "a minimum-cost flow", MinCostFlow.class, "min", ".min");
    }

    @Override
    public MinCostFlow read(ModelText text, ReadOptions options) throws IOException {
        requireSense(Sense.MINIMIZE, options);
        DimacsReader in = new DimacsReader(text, type);
        Map<Integer, Real> given = new HashMap<>();
        RealVector.Builder lower = RealVector.builder();
        RealVector.Builder capacities = RealVector.builder();
        RealVector.Builder costs = RealVector.builder();
        while (in.next()) {
            if (in.isArc()) {
                in.arc();
                Real least = finite(in, "a lower bound", text);
                least.appendTo(lower);
                capacity(in.real("a capacity"), least, text).appendTo(capacities);
                in.number("a cost", costs);
            } else if (given.put(in.node(), finite(in, "a supply", text)) != null) {
                throw text.fault("the node has a supply already");
            }
        }
        RealVector.Builder supplies = RealVector.builder();
        Real fractions = Real.ZERO;
        for (int node = 0; node < in.nodeCount(); node++) {
            Real supply = given.getOrDefault(node, Real.ZERO);
            if (supply.fraction() != null) fractions = Limits.sum(fractions, supply, 0);
            supply.appendTo(supplies);
        }
        try {
            return new MinCostFlow(in.graph(), supplies.build(), lower.build(), capacities.build(), costs.build());
        } catch (IllegalArgumentException unbalanced) {
            throw text.fault(String.valueOf(unbalanced.getMessage()));
        }
    }

    private static Real finite(DimacsReader in, String what, ModelText text) throws IOException {
        Real number = in.real(what);
        if (number.isInfinite()) throw text.fault(what + " must be finite");
        return number;
    }

    private static Real capacity(Real written, Real lower, ModelText text) throws IOException {
        if (written.compare(lower) >= 0) return written;
        if (written.compare(Real.ONE.negate()) != 0) throw text.fault("the capacity is below the lower bound");
        text.warn("unlimited", "a capacity of -1 is read as no limit, like inf");
        return Real.INFINITY;
    }

    @Override
    public void write(MinCostFlow problem, Writer out) throws IOException {
        DimacsWriter lines = new DimacsWriter(out, type, problem.graph());
        for (int node = 0; node < problem.graph().nodeCount(); node++) {
            if (problem.supplies().signum(node) != 0) lines.node(node, lines.word(problem.supplies(), node));
        }
        lines.arcs('a', problem.lower(), problem.capacities(), problem.costs());
    }

    @Override
    public String digest(MinCostFlow problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(MinCostFlow problem, MinCostFlowCertificate certificate) {
        if (certificate instanceof MinCostFlowCertificate.Optimal optimal) {
            return List.of(flow("Flow", problem.graph(), optimal.flow()), sequence(POTENTIALS, optimal.potentials()));
        }
        if (certificate instanceof MinCostFlowCertificate.Unbounded unbounded) {
            return List.of(
                    flow("A feasible flow", problem.graph(), unbounded.flow()),
                    numbers(CYCLE_ARCS, "Arcs of a cycle with a negative cost and no capacity", unbounded.cycle()));
        }
        return List.of(numbers(
                CUT,
                "Nodes that cannot send out all that they must",
                ((MinCostFlowCertificate.ViolatedCut) certificate).cut()));
    }

    @Override
    public MinCostFlowCertificate restore(MinCostFlow problem, Status claim, Fields fields) throws Mismatch {
        return switch (claim) {
            case OPTIMAL -> new MinCostFlowCertificate.Optimal(fields.sequence(FLOW), fields.sequence(POTENTIALS));
            case UNBOUNDED ->
                new MinCostFlowCertificate.Unbounded(fields.sequence(FLOW), arcs(fields, CYCLE_ARCS, problem.graph()));
            case INFEASIBLE -> new MinCostFlowCertificate.ViolatedCut(nodes(fields, CUT, problem.graph()));
            default -> throw Mismatch.unprovable(claim);
        };
    }

    @Override
    public Optional<LinearProgram> program(MinCostFlow problem) {
        return Optional.of(problem.program());
    }

    @Override
    public Optional<Picture> picture(MinCostFlow problem, MinCostFlowCertificate certificate) {
        return Pictures.of(problem, certificate);
    }
}
