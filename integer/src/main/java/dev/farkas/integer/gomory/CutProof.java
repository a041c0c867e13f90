package dev.farkas.integer.gomory;

import dev.farkas.integer.model.Fractions;
import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.proof.Combination;
import dev.farkas.integer.proof.Range;
import dev.farkas.integer.proof.Split;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Relation;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes each cut into the proof, and at the end the bound or the contradiction that the tableau shows.
 *
 * <p>A {@link Sweep} limits the objective to the incumbent's, which no proof can assume. So a cut that needs the limit
 * becomes a split: w ≤ 0 gives a bound on the objective, w ≥ 1 is assumed, and the two are joined at the end.
 *
 * <p>The x ≥ 0 that {@link Relaxation#moveToVertex} puts on a line has no proof, nor has a cut that uses it. None is
 * needed: all such slacks rise along the line, nothing falls, and so no sum that is level along it can have them.
 */
final class CutProof implements Journal {
    private record Branching(Fact closure, Fact down, Fact up) {}

    private static final Range UNPROVED = new Range(LinearForm.ZERO, null, null);

    private final Argument argument;
    private final Budget budget;
    private final Map<Form, Range> ranges = new HashMap<>();
    private final Deque<Branching> branchings = new ArrayDeque<>();
    private @Nullable Relaxation relaxation;
    private @Nullable Fact boundBeforeSweep;
    private @Nullable Fact emptiness;

    CutProof(LinearProgram program, Run run) {
        argument = new Argument(program, run);
        budget = run.budget();
    }

    @Override
    public void started(Relaxation next) {
        if (relaxation != null) boundBeforeSweep = bound();
        relaxation = next;
        ranges.clear();
        for (Form form : next.tableau.forms()) {
            int index = (int) form.index;
            if (form.kind == Form.Kind.VARIABLE) ranges.put(form, argument.variable(index));
            if (form.kind == Form.Kind.ROW) ranges.put(form, argument.scaled(argument.row(index), form.scale));
        }
    }

    @Override
    public void added(Cut cut, Form slack) {
        Split split = new Split(argument, cut.fraction());
        Rational[] coefficients = cut.coefficients();
        boolean usesLimit = false;
        for (int j = 0; j < coefficients.length; j++) {
            Inequality premise = cut.premises().get(j);
            if (coefficients[j].isZero()) continue;
            Range range = rangeOf(premise);
            if (premise.form().kind == Form.Kind.OBJECTIVE) {
                usesLimit = true;
                LinearForm terms = argument.cost.times(premise.form().scale);
                range = Range.of(argument.proof.assume(new Relation(terms, -1, premise.limit())));
            }
            if (!range.has(premise.sign())) return;
            budget.checkpoint(range.terms().size());
            split.add(range, premise.sign(), cut.multipliers().get(j), coefficients[j]);
        }
        Fact derived;
        if (cut.rule() == Cut.Rule.SPLIT) {
            derived = split.derive();
        } else if (cut.rule() == Cut.Rule.ROUNDING && !usesLimit) {
            derived = sum(cut.multipliers()::get).deriveRounded(Rational.ONE);
        } else {
            derived = branch(cut, split.upperBranch());
        }
        ranges.put(slack, Range.of(derived));
    }

    /** Closes w ≤ 0 and assumes w ≥ 1. Enough of w ≤ 0 outweighs each slack that would lower the objective. */
    private Fact branch(Cut cut, Relation upperBranch) {
        Fact up = argument.proof.assume(upperBranch);
        Fact down = argument.assumeOpposite(up);
        FractionRow objective = current().objective.row;
        Rational most = Rational.ZERO;
        for (int j = 0; j < cut.premises().size(); j++) {
            if (objective.signum(j) >= 0 || cut.premises().get(j).isEquation()) continue;
            Rational needed = objective.get(j).negate().divide(cut.multipliers().get(j));
            if (needed.compareTo(most) > 0) most = needed;
        }
        Rational times = most;
        Combination below =
                sum(j -> objective.get(j).add(times.multiply(cut.multipliers().get(j))));
        branchings.push(new Branching(argument.close(below.add(Range.of(down), times.negate())), down, up));
        return up;
    }

    @Override
    public void dropped(Form slack) {
        ranges.remove(slack);
    }

    @Override
    public void emptied(Relaxation emptied) {
        for (Form form : emptied.tableau.forms()) {
            Range range = ranges.getOrDefault(form, UNPROVED);
            if (range.crosses()) {
                emptiness = argument.refute(range);
                return;
            }
        }
        Inequality violated = emptied.tableau.forms().stream()
                .flatMap(form -> Stream.of(form.side(1), form.side(-1)))
                .filter(side -> side != null && isBeyondHelp(side))
                .findFirst()
                .orElseThrow();
        Combination sum =
                sum(j -> Fractions.signed(-violated.sign(), violated.form().row.get(j)));
        emptiness = argument.close(add(sum, violated, Rational.ONE));
    }

    private boolean isBeyondHelp(Inequality side) {
        Tableau tableau = current().tableau;
        return side.slack().signum() < 0
                && IntStream.range(0, tableau.width())
                        .noneMatch(j -> tableau.isLive(j) && side.form().row.signum(j) == side.sign());
    }

    /** Ends the proof, once the method has a verdict. */
    void conclude() {
        Fact closure = emptiness;
        if (closure == null) {
            // A sweep that leaves points has met the bound that it started from.
            argument.conclude(boundBeforeSweep == null ? bound() : boundBeforeSweep);
            return;
        }
        for (Branching branching : branchings) {
            closure = argument.join(branching.closure, branching.down, closure, branching.up);
        }
        argument.conclude(closure);
    }

    private Fact bound() {
        return argument.close(sum(current().objective.row::get));
    }

    /** Adds up the slacks of the columns. The objective's is left out, so a multiple of the objective remains. */
    private Combination sum(IntFunction<Rational> weight) {
        Tableau tableau = current().tableau;
        Combination sum = argument.combination();
        for (int j = 0; j < tableau.width(); j++) add(sum, tableau.column(j), weight.apply(j));
        return sum;
    }

    private Combination add(Combination sum, Inequality slack, Rational weight) {
        if (slack.form().kind == Form.Kind.OBJECTIVE) return sum;
        return sum.add(rangeOf(slack), Fractions.signed(slack.sign(), weight));
    }

    private Range rangeOf(Inequality inequality) {
        return ranges.getOrDefault(inequality.form(), UNPROVED);
    }

    private Relaxation current() {
        return Objects.requireNonNull(relaxation);
    }
}
