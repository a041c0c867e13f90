package dev.farkas.integer.proof;

import dev.farkas.number.Rational;
import dev.farkas.proof.Fact;
import dev.farkas.proof.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A mixed-integer rounding cut with its reason. With t the slacks of some ranges, {@code w = fraction + Σ multiplier t}
 * is whole at every integer point, so w ≤ 0 or w ≥ 1. Either way, {@code Σ coefficient t ≥ 1 - fraction}.
 */
public final class Split {
    /** The weights are on the terms of the range, so they include the sign of the slack. */
    private record Part(Range range, Rational limit, Rational multiplier, Rational coefficient) {}

    private final Argument argument;
    private final Rational fraction;
    private final List<Part> parts = new ArrayList<>();

    /** The fraction is at least 0, and below 1. */
    public Split(Argument argument, Rational fraction) {
        this.argument = argument;
        this.fraction = fraction;
    }

    /** Adds the slack of a side that exists. That of an equation is zero, so it may have any coefficient. */
    public void add(Range range, int sign, Rational multiplier, Rational coefficient) {
        Rational direction = Rational.of(sign);
        parts.add(new Part(range, range.limit(sign), multiplier.multiply(direction), coefficient.multiply(direction)));
    }

    /** Returns the coefficient that the slack of an inequality needs, given its multiplier. */
    public Rational coefficientFor(Rational multiplier) {
        return multiplier.signum() >= 0 ? multiplier : multiplier.negate().multiply(ratio());
    }

    private Rational ratio() {
        return Rational.ONE.subtract(fraction).divide(fraction);
    }

    /** Returns the cut in the variables, without deriving it. */
    public Relation cut() {
        return atLeastDepth(Part::coefficient);
    }

    /** Returns w ≥ 1 in the variables. */
    public Relation upperBranch() {
        return atLeastDepth(Part::multiplier);
    }

    private Relation atLeastDepth(Function<Part, Rational> weight) {
        Rational side = Rational.ONE.subtract(fraction);
        for (Part part : parts) {
            argument.sum.add(part.range.terms(), weight.apply(part));
            side = side.add(weight.apply(part).multiply(part.limit));
        }
        return new Relation(argument.sum.take(), 1, side);
    }

    /** Derives the cut, by two assumptions, two combinations and a join. The fraction must not be 0. */
    public Fact derive() {
        Relation cut = cut();
        Fact up = argument.proof.assume(upperBranch());
        Fact down = argument.assumeOpposite(up);
        Rational ratio = ratio();
        Combination above = argument.combination().add(Range.of(up), Rational.ONE);
        Combination below = argument.combination().add(Range.of(down), ratio.negate());
        for (Part part : parts) {
            above.add(part.range, part.coefficient.subtract(part.multiplier));
            below.add(part.range, part.coefficient.add(ratio.multiply(part.multiplier)));
        }
        return argument.proof.join(cut, below.derive(cut, Rational.ONE), down, above.derive(cut, Rational.ONE), up);
    }
}
