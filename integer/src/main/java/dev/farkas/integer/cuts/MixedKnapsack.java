package dev.farkas.integer.cuts;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Terms;
import java.util.function.IntToDoubleFunction;

/**
 * An inequality {@code Σ weight[k] z[k] − s ≤ capacity}, with whole z[k] from 0 to range[k] and s ≥ 0. Each z is the
 * distance of an integral variable from one of its bounds. The continuous variables are measured from their nearest
 * bounds too, variable ones included; those that then count negatively make up s, and the others are dropped.
 */
final class MixedKnapsack {
    /** An entry of an aggregation below this share of its largest term is rounding noise in the weights. */
    private static final double NOISE = 1e-11;

    int count;
    final double[] weight;
    final double[] range;
    final double[] value;
    double capacity;
    /** The value of s at the point. */
    double continuousValue;
    /** The sum of the squares of the coefficients in s. */
    double continuousSquares;

    private final Bounding bounds;
    private final int[] variable;
    private final boolean[] fromUpper;
    private final TermSum integers;
    /** The variables in s, as {@code 2 · index}, plus 1 if measured from above, and their factors in s. */
    private final IntList continuous = new IntList();

    private final double[] factor;
    private final TermSum cut;
    private double size;
    private double cutSide;

    MixedKnapsack(Bounding bounds) {
        this.bounds = bounds;
        int dimension = bounds.n + bounds.node.rowCount();
        weight = new double[dimension];
        range = new double[dimension];
        value = new double[dimension];
        variable = new int[dimension];
        fromUpper = new boolean[dimension];
        factor = new double[dimension];
        integers = new TermSum(dimension);
        cut = new TermSum(bounds.n);
    }

    /** Becomes {@code sign · sum ≤ sign · side}. Returns false if that has a free variable, or no integral one. */
    boolean load(Aggregation aggregation, int sign) {
        TermSum sum = aggregation.sum;
        integers.clear();
        continuous.clear();
        capacity = sign * aggregation.side;
        size = Math.abs(capacity);
        continuousValue = 0;
        continuousSquares = 0;
        double largest = 0;
        for (int k = 0; k < sum.count(); k++) largest = Math.max(largest, sum.size(sum.index(k)));
        bounds.node.budget().checkpoint(12L * sum.count());
        for (int k = 0; k < sum.count(); k++) {
            int j = sum.index(k);
            double a = sign * sum.get(j);
            if (a == 0) continue;
            double lower = bounds.lower(j);
            double upper = bounds.upper(j);
            double worst = a > 0 ? lower : upper;
            // The reach of an unbounded variable is a guess, which must not be worth much.
            boolean limited = Double.isFinite(worst) || Math.abs(a) * Numbers.FAR <= Numbers.FEASIBILITY;
            if (lower == upper || (Math.abs(a) <= NOISE * largest && limited)) {
                moveToSide(Double.isFinite(worst) ? a * worst : -Math.abs(a) * bounds.reach(j));
            } else if (bounds.isIntegral(j) && !isHeldByVariableBound(j, lower, upper)) {
                integers.add(j, a);
            } else if (!addContinuous(j, a)) {
                return false;
            }
        }
        count = 0;
        for (int k = 0; k < integers.count(); k++) {
            if (!addInteger(integers.index(k), integers.get(integers.index(k)))) return false;
        }
        capacity += 1e-14 * size + bounds.errorOf(sum) + bounds.errorOf(integers);
        return count > 0;
    }

    private void moveToSide(double term) {
        capacity -= term;
        size += Math.abs(term);
    }

    private boolean isHeldByVariableBound(int j, double lower, double upper) {
        double x = bounds.value(j);
        return upper - lower > 1
                && Math.min(x - lower, upper - x) > Bounding.AT_BOUND
                && Math.min(bounds.distance(j, false), bounds.distance(j, true)) <= Bounding.AT_BOUND;
    }

    private boolean addContinuous(int j, double a) {
        double below = bounds.distance(j, false);
        double above = bounds.distance(j, true);
        if (Math.min(below, above) > Numbers.HUGE) return false;
        boolean upper = Math.abs(above - below) <= Bounding.AT_BOUND ? a < 0 : above < below;
        Implications.VariableBound bound = bounds.variableBound(j, upper);
        moveToSide(a * (bound != null ? bound.constant() : upper ? bounds.upper(j) : bounds.lower(j)));
        if (bound != null) integers.add(bound.switchVariable(), a * bound.slope());
        if (upper == a > 0) {
            factor[continuous.size()] = Math.abs(a);
            continuous.add(2 * j + (upper ? 1 : 0));
            continuousValue += Math.abs(a) * (upper ? above : below);
            continuousSquares += a * a;
        }
        return true;
    }

    private boolean addInteger(int j, double a) {
        if (a == 0) return true;
        double lower = bounds.lower(j);
        double upper = bounds.upper(j);
        double x = bounds.value(j);
        boolean down = upper - x < x - lower;
        double base = down ? upper : lower;
        if (Math.abs(base) > Numbers.HUGE) return false;
        moveToSide(a * base);
        variable[count] = j;
        fromUpper[count] = down;
        weight[count] = down ? -a : a;
        range[count] = upper - lower;
        value[count++] = Math.max(down ? upper - x : x - lower, 0);
        return true;
    }

    /** Measures an item, which must have a finite range, from its other bound. */
    void complement(int k) {
        capacity -= weight[k] * range[k];
        weight[k] = -weight[k];
        value[k] = range[k] - value[k];
        fromUpper[k] = !fromUpper[k];
    }

    boolean hasContinuous() {
        return !continuous.isEmpty();
    }

    /** Returns {@code Σ coefficient[k] z[k] − share · s ≤ side} in the model's variables. */
    Constraint toCut(IntToDoubleFunction coefficient, double share, double side) {
        cut.clear();
        cutSide = side;
        size = Math.abs(side);
        for (int k = 0; k < count; k++) {
            int j = variable[k];
            addDistance(
                    j, fromUpper[k], fromUpper[k] ? bounds.upper(j) : bounds.lower(j), coefficient.applyAsDouble(k));
        }
        for (int k = 0; k < continuous.size() && share != 0; k++) {
            int j = continuous.get(k) >> 1;
            boolean upper = (continuous.get(k) & 1) == 1;
            double a = -share * factor[k];
            Implications.VariableBound bound = bounds.variableBound(j, upper);
            addDistance(j, upper, bound != null ? bound.constant() : upper ? bounds.upper(j) : bounds.lower(j), a);
            if (bound != null) cut.add(bound.switchVariable(), (upper ? a : -a) * bound.slope());
        }
        return cut.toTerms().atMost(cutSide + 1e-14 * size + bounds.errorOf(cut));
    }

    /** Adds a multiple of a variable's distance from a base to the cut. */
    private void addDistance(int j, boolean fromAbove, double base, double multiple) {
        if (multiple == 0) return;
        double a = fromAbove ? -multiple : multiple;
        cutSide += a * base;
        size += Math.abs(a * base);
        if (j < bounds.n) {
            cut.add(j, a);
        } else {
            Terms terms = bounds.node.row(j - bounds.n).terms();
            cut.add(terms, a);
            bounds.node.budget().charge(3L * terms.size());
        }
    }
}
