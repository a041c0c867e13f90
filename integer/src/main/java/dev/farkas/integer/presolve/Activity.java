package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import java.util.Arrays;

/** The least that {@code sign · terms} of a row can be, within the bounds at the time when it is summed. */
final class Activity {
    /** Taking a term out of a sum that it swamps by this much would leave only rounding. */
    private static final double SWAMPED = 1e7;

    private double sum;
    private double size;
    private int unbounded;
    private boolean whole = true;

    Activity(Terms terms, int sign, Reductions bounds) {
        for (int k = 0; k < terms.size(); k++) {
            double term = leastTerm(sign * terms.value(k), terms.index(k), bounds);
            if (Double.isInfinite(term)) {
                unbounded++;
            } else {
                sum += term;
                size += Math.abs(term);
                whole &= term == Math.rint(term);
            }
        }
    }

    /** Returns the least activity of each row at {@code 2i}, and that of its negation at {@code 2i + 1}. */
    static Activity[] ofAll(Model model, Reductions bounds) {
        Activity[] all = new Activity[2 * model.rowCount()];
        Arrays.setAll(all, place -> new Activity(model.row(place / 2).terms(), place % 2 == 0 ? 1 : -1, bounds));
        return all;
    }

    static Activity of(Activity[] all, int row, int sign) {
        return all[2 * row + (sign > 0 ? 0 : 1)];
    }

    static double leastTerm(double coefficient, int variable, Reductions bounds) {
        return coefficient * (coefficient > 0 ? bounds.lower(variable) : bounds.upper(variable));
    }

    static double leastTerm(double coefficient, int variable, Model model) {
        return coefficient * (coefficient > 0 ? model.lower(variable) : model.upper(variable));
    }

    double least() {
        return unbounded > 0 ? Double.NEGATIVE_INFINITY : sum;
    }

    /** Returns the least without one of the terms that were summed. */
    double leastWithout(double term) {
        if (Double.isInfinite(term)) return unbounded == 1 ? sum : Double.NEGATIVE_INFINITY;
        boolean known = unbounded == 0 && Math.abs(term) <= SWAMPED * (1 + Math.abs(sum - term));
        return known ? sum - term : Double.NEGATIVE_INFINITY;
    }

    /** Returns what rounding may have lost of the difference between the sum and a side. */
    double lastDigits(double side) {
        double error = Numbers.LAST_DIGITS * (size + Math.abs(side));
        return whole && side == Math.rint(side) && error < 1 ? 0 : error;
    }

    /** Returns the rounding error to allow for. */
    double error() {
        return Numbers.ROUNDING * size;
    }
}
