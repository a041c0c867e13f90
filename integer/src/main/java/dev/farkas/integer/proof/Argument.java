package dev.farkas.integer.proof;

import dev.farkas.integer.model.Fractions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Proof;
import dev.farkas.proof.Relation;
import dev.farkas.solve.Run;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A solver's side of a {@link Proof} about one program. Every line of it ends in a <em>closure</em>: a fact that is
 * absurd, or that bounds the user's objective. Values of the objective here are minimised, and leave out the constant.
 */
public final class Argument {
    public final Proof proof;
    public final FormSum sum;

    /** The objective to minimise. */
    public final LinearForm cost;

    private final Axioms axioms;
    private final Rational sense;
    private final int[] starts;

    public Argument(LinearProgram program, Run run) {
        proof = run.startProof(program);
        axioms = proof.axioms();
        sum = new FormSum(program.variableCount());
        sense = Rational.of(program.sense().sign());
        cost = axioms.objective().times(sense);
        starts = Axioms.starts(program);
    }

    public Combination combination() {
        return new Combination(this);
    }

    /** Returns a variable's bounds, which for an integer variable are rounded inwards. */
    public Range variable(int variable) {
        Range given = given(variable, LinearForm.unit(variable));
        return scaled(given, Rational.ONE);
    }

    /** Returns a row as it is. One with no finite side has no terms. */
    public Range row(int row) {
        return given(axioms.variableNames().size() + row, LinearForm.ZERO);
    }

    private Range given(int index, LinearForm ifFree) {
        if (starts[index] == starts[index + 1]) return new Range(ifFree, null, null);
        return Range.of(proof.axiom(starts[index])).with(proof.axiom(starts[index + 1] - 1));
    }

    /** Returns a positive multiple of a range, with its sides rounded inwards if that is integral. */
    public Range scaled(Range range, Rational factor) {
        boolean same = factor.equals(Rational.ONE);
        LinearForm terms = same ? range.terms() : range.terms().times(factor);
        Range result = new Range(terms, same ? range.lower() : null, same ? range.upper() : null);
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (!range.has(sign)) continue;
            Rational limit = range.limit(sign).multiply(factor);
            Rational signed = factor.multiply(Rational.of(sign));
            if (!limit.isInteger() && axioms.isIntegral(terms)) {
                result = result.with(combination().add(range, Rational.of(sign)).deriveRounded(signed));
            } else if (!same) {
                Relation claim = new Relation(terms, sign, limit);
                result = result.with(combination().add(range, Rational.of(sign)).derive(claim, signed));
            }
        }
        return result;
    }

    /** Tells whether a form has integer variables only. */
    public boolean isOnIntegers(LinearForm form) {
        return IntStream.range(0, form.size()).allMatch(k -> axioms.isInteger(form.index(k)));
    }

    /** Assumes w ≤ k - 1, given w ≥ k. */
    public Fact assumeOpposite(Fact up) {
        Relation branch = up.relation();
        return proof.assume(new Relation(branch.terms(), -1, branch.side().subtract(Rational.ONE)));
    }

    /** Derives the absurdity of a range whose sides cross. */
    public Fact refute(Range crossed) {
        return close(combination().add(crossed, Rational.ONE).add(crossed, Rational.ONE.negate()));
    }

    /** Derives the closure from a sum that is absurd, or whose terms are a positive multiple of the cost. */
    public Fact close(Combination combination) {
        LinearForm terms = combination.terms();
        if (terms.size() == 0) {
            return combination.side().signum() > 0
                    ? combination.derive(Relation.ABSURD, Rational.ONE)
                    : closeAt(combination(), Rational.ZERO);
        }
        Rational factor = cost.value(0).divide(terms.value(0));
        return combination.derive(atLeast(combination.side().multiply(factor)), factor.multiply(sense));
    }

    /** Derives that the cost is at least a value, from a sum whose terms are the cost. */
    public Fact closeAt(Combination combination, Rational value) {
        return combination.derive(atLeast(value), sense);
    }

    private Relation atLeast(Rational value) {
        return new Relation(axioms.objective(), sense.signum(), value.multiply(sense));
    }

    /** Joins the closures of two branches into the weaker of them. */
    public Fact join(Fact first, Fact firstBranch, Fact second, Fact secondBranch) {
        Relation weaker = (first.relation().implies(second.relation()) ? second : first).relation();
        return proof.join(weaker, first, firstBranch, second, secondBranch);
    }

    /** Makes a closure the last step, with its bound rounded up if the objective moves in whole steps. */
    public void conclude(Fact closure) {
        if (closure.relation().terms().size() == 0) {
            proof.combine(closure.relation(), List.of(closure), List.of(Rational.ONE));
            return;
        }
        Combination bound = combination().add(Range.of(closure), sense);
        Rational scale = Fractions.scaleToWhole(cost);
        if (isOnIntegers(cost) && !bound.side().multiply(scale).isInteger()) {
            bound = combination().add(Range.of(bound.deriveRounded(scale)), Rational.ONE);
        }
        close(bound);
    }
}
