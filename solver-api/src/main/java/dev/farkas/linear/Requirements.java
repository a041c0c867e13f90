package dev.farkas.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that a model requires. Each build writes them afresh into a copy, after the user's own rows and
 * variables, so their big-Ms always follow from the bounds as they are by then.
 */
final class Requirements {
    /**
     * The payer is the binary of a fixed charge. Nothing stops it from being 1 in vain, so nothing may gain by that.
     */
    private record Requirement(
            String name, Condition condition, @Nullable Variable payer) {}

    private record Charge(Variable payer, int firstRow, int endRow) {}

    private final List<Requirement> requirements = new ArrayList<>();
    private final Map<Integer, Extents.Meaning> meanings = new HashMap<>();

    void add(String name, Condition condition) {
        requirements.add(new Requirement(name, condition, null));
    }

    void addCharge(Variable payer, Expression amount) {
        requirements.add(new Requirement(payer.toString(), amount.isEqualTo(0).or(payer.isAtLeast(1)), payer));
    }

    /** Says how to bound a helper's variable that has no bounds in the model. */
    void explain(Variable variable, Extents.Meaning meaning) {
        meanings.put(variable.index(), meaning);
    }

    /** Builds a model, and adds the conditions. */
    LinearProgram build(BulkBuilder model) {
        LinearProgram plain = model.build();
        if (requirements.isEmpty()) return plain;
        BulkBuilder target = plain.toBuilder();
        Extents extents = new Extents(plain, meanings);
        List<Charge> charges = new ArrayList<>();
        for (Requirement each : requirements) {
            int firstRow = target.rowCount();
            new ConditionWriter(each.name, model, plain, extents, target).write(each.condition, Affine.ONE);
            if (each.payer != null) charges.add(new Charge(each.payer, firstRow, target.rowCount()));
        }
        LinearProgram program = target.build();
        for (Charge charge : charges) {
            ConvexTerms.gainer(program, charge.payer.index(), 1, charge.firstRow, charge.endRow)
                    .ifPresent(where -> {
                        throw new IllegalArgumentException(where + " gains from paying the fixed charge '"
                                + charge.payer + "' for nothing; a charge can only be minimised or bounded from above");
                    });
        }
        return program;
    }
}
