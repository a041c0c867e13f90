package dev.farkas.integer.proving;

import dev.farkas.integer.model.Fractions;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.proof.Combination;
import dev.farkas.integer.proof.Range;
import dev.farkas.integer.proof.Split;
import dev.farkas.number.Rational;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer rounding cut that is valid by construction. Doubles only suggest the weights of some rows and the
 * bounds to measure from; the rounding of their sum is done in fractions. The result is then weakened, by bounds, to
 * short whole coefficients. Nothing enters the proof until the cut is chosen.
 */
final class SafeCut {
    /** The bits of the largest coefficient. */
    private static final int BITS = 16;

    private static final double LEAST_FRACTION = 0.02;

    /** The slack of one side of a range, with its weight in the sum of rows. */
    private record Slack(Range range, int sign, Rational weight) {}

    final Terms terms;

    /** The distance by which it cuts the point off. */
    final double efficacy;

    private final Split split;
    private final Rational scale;
    private final Combination mending;

    private SafeCut(Split split, Rational scale, Combination mending, Terms terms, double efficacy) {
        this.split = split;
        this.scale = scale;
        this.mending = mending;
        this.terms = terms;
        this.efficacy = efficacy;
    }

    /** Returns the cut from a sum of rows, or null if there is none with at most so many terms. */
    static @Nullable SafeCut of(Argument argument, NodeLp lp, double[] point, LinearForm weights, int longest) {
        // The rows say Σ weight · slack = total, once each variable is written as a bound and a slack.
        List<Slack> slacks = new ArrayList<>();
        for (int k = 0; k < weights.size(); k++) {
            Range row = lp.rows.get(weights.index(k));
            slacks.add(new Slack(
                    row,
                    nearerSide(row, point[lp.n + weights.index(k)]),
                    weights.value(k).negate()));
            argument.sum.add(row.terms(), weights.value(k));
        }
        LinearForm sum = argument.sum.take();
        for (int k = 0; k < sum.size(); k++) {
            Range variable = lp.root[sum.index(k)];
            if (!variable.has(1)
                    && !variable.has(-1)
                    && lp.mip.isInteger(sum.index(k))
                    && sum.value(k).isInteger()) {
                continue; // a whole number as it stands
            }
            slacks.add(new Slack(variable, nearerSide(variable, point[sum.index(k)]), sum.value(k)));
        }
        Rational constant = Rational.ZERO;
        for (Slack slack : slacks) {
            if (!slack.range.has(slack.sign)) return null;
            constant = constant.add(slack.weight.multiply(slack.range.limit(slack.sign)));
        }
        Rational fraction = Fractions.fractionalPart(constant);
        if (Math.abs(fraction.doubleValue() - 0.5) > 0.5 - LEAST_FRACTION) return null;
        Split split = new Split(argument, fraction);
        for (Slack slack : slacks) {
            Rational multiplier = Fractions.signed(slack.sign, slack.weight);
            if (slack.range.limit(slack.sign).isInteger()
                    && argument.proof.axioms().isIntegral(slack.range.terms())) {
                multiplier = multiplier.subtract(multiplier.add(fraction).floor());
            }
            if (multiplier.isZero()) continue;
            Rational coefficient = slack.range.isEquation() ? Rational.ZERO : split.coefficientFor(multiplier);
            split.add(slack.range, slack.sign, multiplier, coefficient);
        }
        return shortened(argument, lp, point, split, longest);
    }

    private static int nearerSide(Range range, double value) {
        return value - range.nearest(1) <= range.nearest(-1) - value ? 1 : -1;
    }

    private static @Nullable SafeCut shortened(Argument argument, NodeLp lp, double[] point, Split split, int longest) {
        Relation exact = split.cut();
        LinearForm form = exact.terms();
        double largest = 0;
        for (int k = 0; k < form.size(); k++) {
            largest = Math.max(largest, Math.abs(form.value(k).doubleValue()));
        }
        if (!(largest > 1e-9 && largest < Numbers.HUGE)) return null;
        Rational scale = scaleOf(form, largest);
        Combination mending = argument.combination();
        List<Rational> whole = new ArrayList<>();
        for (int k = 0; k < form.size(); k++) {
            Rational value = form.value(k).multiply(scale);
            Range variable = lp.root[form.index(k)];
            double above = Fractions.fractionalPart(value).doubleValue();
            double x = point[form.index(k)];
            // Rounding up costs the distance from the lower bound, and rounding down that from the upper one.
            double lossUp = (1 - above) * (x - variable.nearest(1) + 1);
            double lossDown = above * (variable.nearest(-1) - x + 1);
            boolean up = !variable.has(-1) || (variable.has(1) && lossUp < lossDown);
            whole.add(up ? value.ceiling() : value.floor());
            mending.add(variable, whole.get(k).subtract(value));
        }
        Terms terms = NodeLp.nearest(
                LinearForm.of(IntStream.range(0, form.size()).map(form::index).toArray(), whole));
        if (!mending.isComplete() || terms.size() == 0 || terms.size() > longest) return null;
        double side = exact.side().multiply(scale).add(mending.side()).doubleValue();
        return new SafeCut(split, scale, mending, terms, (side - terms.dot(point)) / terms.norm());
    }

    /** Returns the factor that makes the coefficients whole if they stay short, and otherwise a power of two. */
    private static Rational scaleOf(LinearForm form, double largest) {
        Rational scale = Rational.ONE.divide(form.value(0).abs());
        for (int k = 0; k < form.size(); k++) {
            scale = scale.multiply(Rational.of(form.value(k).multiply(scale).denominator()));
            if (scale.doubleValue() * largest > 1 << BITS) {
                return ShortFractions.powerOfTwo(BITS - 1 - Math.getExponent(largest));
            }
        }
        return scale;
    }

    /** Writes the cut into the proof. */
    Range derive(Argument argument) {
        Combination sum = mending.add(Range.of(split.derive()), scale);
        LinearForm form = sum.terms();
        if (argument.isOnIntegers(form)) return Range.of(sum.deriveRounded(Fractions.scaleToWhole(form)));
        Rational side = sum.side();
        if (side.denominator().bitLength() > BITS) {
            Rational grid = ShortFractions.powerOfTwo(BITS / 2);
            side = side.multiply(grid).floor().divide(grid);
        }
        return Range.of(sum.derive(new Relation(form, 1, side), Rational.ONE));
    }
}
