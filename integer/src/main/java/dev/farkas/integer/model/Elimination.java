package dev.farkas.integer.model;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The variables that one reduction has removed, each as an affine function of those that are left. Since that is the
 * only way in which a variable ever goes, points can be carried back and constraints forward.
 */
public final class Elimination {
    /** What {@link #newIndex} has for a variable that is a constant, and for one that has a function too. */
    private static final int FIXED = -1;

    private static final int DEFINED = -2;

    /** A row has shrunk if its largest coefficient is below this share of what it was. */
    private static final double SHRUNKEN = 1e-5;
    /** Coefficients below this magnify even the errors that earlier reductions may have left. */
    private static final double TINY = 1e-3;

    /** What stood before this one, if anything did. */
    final @Nullable Elimination previous;

    private final int[] newIndex;
    private final double[] constant;
    private final Map<Integer, Terms> functions = new HashMap<>();
    private final TermSum sum;
    private double sizeOfShift;

    /**
     * Starts with all variables that are not kept fixed at their constants.
     *
     * @param kept the old index of each variable that is left
     */
    public Elimination(Mip from, int[] kept, double[] constant) {
        previous = from.elimination;
        this.constant = constant;
        newIndex = new int[constant.length];
        Arrays.fill(newIndex, FIXED);
        for (int k = 0; k < kept.length; k++) newIndex[kept[k]] = k;
        sum = new TermSum(kept.length);
    }

    /** Adds terms in the old variables to a removed one's constant. Those that they use must be complete by now. */
    public void define(int variable, Terms terms) {
        constant[variable] += expand(terms);
        functions.put(variable, sum.toTerms());
        newIndex[variable] = DEFINED;
    }

    /** Returns a constraint on the old variables as one on those that are left. Threads share its scratch. */
    public synchronized Constraint forward(Constraint constraint) {
        double shift = expand(constraint.terms());
        Terms left = sum.toTerms();
        double margin = margin(constraint, left, shift);
        return left.between(less(constraint.lower(), shift) - margin, less(constraint.upper(), shift) + margin);
    }

    /** Returns how much to widen a row that has shrunk, since errors in its sides that were harmless no longer are. */
    private double margin(Constraint old, Terms left, double shift) {
        double largest = old.terms().largest();
        if (left.size() == 0 || left.largest() >= SHRUNKEN * largest || isWhole(old, left, shift)) return 0;
        double inherited = left.largest() < TINY ? 1e-9 * Math.min(largest, 100) : 0;
        return 10 * Numbers.LAST_DIGITS * sizeOfShift + inherited;
    }

    private static boolean isWhole(Constraint constraint, Terms left, double shift) {
        return DoubleStream.concat(
                        DoubleStream.of(constraint.lower(), constraint.upper(), shift),
                        IntStream.range(0, left.size()).mapToDouble(left::value))
                .allMatch(value -> value == Math.rint(value));
    }

    private double less(double side, double shift) {
        return Math.abs(side - shift) <= 1e-14 * Math.abs(shift) ? 0 : Numbers.tidied(side - shift, sizeOfShift);
    }

    private double expand(Terms terms) {
        sum.clear();
        double shift = 0;
        sizeOfShift = 0;
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.index(k);
            if (newIndex[j] >= 0) {
                sum.add(newIndex[j], terms.value(k));
            } else {
                shift += terms.value(k) * constant[j];
                sizeOfShift += Math.abs(terms.value(k) * constant[j]);
                if (newIndex[j] == DEFINED) sum.add(functionOf(j), terms.value(k));
            }
        }
        return shift;
    }

    private Terms functionOf(int variable) {
        return functions.getOrDefault(variable, Terms.NONE);
    }

    double[] backward(double[] point) {
        double[] full = new double[newIndex.length];
        for (int j = 0; j < full.length; j++) {
            full[j] = newIndex[j] >= 0 ? point[newIndex[j]] : constant[j];
            if (newIndex[j] == DEFINED) full[j] += functionOf(j).dot(point);
        }
        return full;
    }
}
