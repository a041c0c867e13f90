package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes one condition as rows and binary variables.
 *
 * <p>Each part is written under a switch: a whole-valued function that is 1 where the part must hold, and 0 or less
 * where it need not. A comparison {@code margin ≥ 0} becomes {@code margin + M (1 - switch) ≥ 0}, where -M is the least
 * margin within the bounds. No smaller M would do, and no small number ever stands in for a strict inequality.
 */
final class ConditionWriter {
    private final String name;
    private final BulkBuilder owner;
    private final LinearProgram program;
    private final Extents extents;
    private final BulkBuilder target;
    private int rows;
    private int binaries;

    /** The variables belong to the owner, which has built the program. The target is a copy of that. */
    ConditionWriter(String name, BulkBuilder owner, LinearProgram program, Extents extents, BulkBuilder target) {
        this.name = name;
        this.owner = owner;
        this.program = program;
        this.extents = extents;
        this.target = target;
    }

    void write(Condition condition, Affine switchedOn) {
        if (switchedOn.terms().isEmpty() && switchedOn.constant().signum() <= 0) return;
        if (condition.margin != null) {
            writeComparison(closed(condition.margin, condition.strict), switchedOn);
        } else if (condition.needed == condition.parts.size()) {
            for (Condition part : condition.parts) write(part, switchedOn);
        } else if (condition.needed > 0) {
            writeChoice(condition, switchedOn);
        }
    }

    private void writeComparison(Affine margin, Affine switchedOn) {
        Extents.End least = extents.of(margin, -1);
        Rational lowest = least.value();
        if (lowest != null && lowest.signum() >= 0) return;
        if (switchedOn.terms().isEmpty()) {
            requireNonNegative(margin);
        } else if (lowest != null) {
            requireNonNegative(margin.plus(lowest.negate(), Affine.ONE.minus(switchedOn)));
        } else {
            throw new IllegalArgumentException("'" + name + "' needs " + least.cause() + ", to derive a big-M from");
        }
    }

    /** Where one part is enough, the last needs no binary of its own: it must hold if no other is chosen. */
    private void writeChoice(Condition choice, Affine switchedOn) {
        List<Affine> chosen = new ArrayList<>();
        List<Condition> open = new ArrayList<>();
        for (Condition part : choice.parts) {
            Affine truth = part.margin == null ? null : truthOf(closed(part.margin, part.strict));
            if (truth == null) {
                open.add(part);
            } else if (choice.needed == 1 && truth.equals(Affine.ONE)) {
                return;
            } else {
                chosen.add(truth);
            }
        }
        Condition last = choice.needed == 1 && !open.isEmpty() ? open.remove(open.size() - 1) : null;
        for (Condition part : open) {
            int binary = target.addVariable(name + "." + ++binaries, 0, 0, 1);
            target.setInteger(binary, true);
            Affine own = new Affine(Map.of(binary, Rational.ONE), Rational.ZERO);
            chosen.add(own);
            write(part, own);
        }
        if (last == null) {
            requireNonNegative(Affine.sum(chosen).plus(Rational.of(-choice.needed), switchedOn));
        } else {
            write(last, switchedOn.minus(Affine.sum(chosen)));
        }
    }

    /** Returns a function that is 1 where a comparison holds and 0 elsewhere, if the bounds or a binary give one. */
    private @Nullable Affine truthOf(Affine margin) {
        Rational least = extents.of(margin, -1).value();
        Rational most = extents.of(margin, 1).value();
        if (least != null && least.signum() >= 0) return Affine.ONE;
        if (most != null && most.signum() < 0) return Affine.ZERO;
        Rational step = step(margin);
        if (least == null
                || most == null
                || step == null
                || !most.subtract(least).equals(step)) {
            return null;
        }
        return Affine.ONE.plus(Rational.ONE.divide(step), margin);
    }

    /**
     * Returns a margin that is at least zero just where a comparison holds, and a multiple of its step if it has one.
     */
    private Affine closed(Expression expression, boolean strict) {
        Affine margin = Affine.of(expression, owner);
        Rational step = step(margin);
        if (step == null) {
            if (strict) throw strictRefusal(margin);
            return margin;
        }
        Rational steps = margin.constant().divide(step);
        Rational whole = strict && steps.isInteger() ? steps.subtract(Rational.ONE) : steps.floor();
        return new Affine(margin.terms(), whole.multiply(step));
    }

    /** Returns the greatest number of which the terms' sum is always a whole multiple; null if one is continuous. */
    private @Nullable Rational step(Affine function) {
        Rational step = null;
        for (Map.Entry<Integer, Rational> term : function.terms().entrySet()) {
            if (!program.isInteger(term.getKey())) return null;
            Rational size = term.getValue().abs();
            step = step == null
                    ? size
                    : step.divide(Rational.of(size.divide(step).denominator()));
        }
        return step == null ? Rational.ONE : step;
    }

    private IllegalArgumentException strictRefusal(Affine margin) {
        int continuous = margin.terms().keySet().stream()
                .filter(variable -> !program.isInteger(variable))
                .findFirst()
                .orElseThrow();
        return new IllegalArgumentException("'" + name + "' needs a strict inequality in the continuous variable '"
                + program.variableNames().get(continuous) + "', and no linear program can state one; compare with"
                + " isAbove or isBelow where a condition is negated, as before onlyIf, and with isAtLeast or isAtMost"
                + " elsewhere; xor does both, so it needs integer variables");
    }

    private void requireNonNegative(Affine function) {
        int row = target.addRow(++rows == 1 ? name : name + "." + rows);
        function.terms().forEach((variable, value) -> target.addEntry(row, variable, value));
        target.setRowLower(row, function.constant().negate());
    }
}
