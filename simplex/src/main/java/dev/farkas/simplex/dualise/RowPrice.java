package dev.farkas.simplex.dualise;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.simplex.Basis.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What one row's dual y adds to the dual objective, which is minimised: a convex piecewise linear function.
 *
 * <p>The row's <em>terms</em> are its singleton columns, and its own activity with a coefficient of -1. A term is at
 * its least while y is below cost / coefficient, its kink, and at its most above it. The slope is the sum of the terms,
 * and y cannot go where that is infinite. Each stretch between kinks is a <em>segment</em>, and a variable of the dual
 * program. Segment k ends at kink k, and y is the sum of the segments and of one kink, the anchor.
 */
final class RowPrice {
    private record Term(int variable, boolean rising, double kink, double least, double most) {
        Status status(boolean atMost) {
            return atMost == rising ? Status.AT_UPPER : Status.AT_LOWER;
        }
    }

    /** Of terms with one kink, those that shut off the smaller values of y come first. */
    private static final Comparator<Term> ORDER =
            Comparator.comparingDouble(Term::kink).thenComparingDouble(term -> term.least / 2 + term.most / 2);

    private final int slack;
    private final List<Term> terms = new ArrayList<>(2);
    /** The sum of the terms that are fixed, and of their costs. */
    private double fixedSum;

    private double fixedCost;
    private int first;
    private int last;
    private int anchor;

    RowPrice(int slack) {
        this.slack = slack;
    }

    void addTerm(int variable, double coefficient, double cost, double lower, double upper) {
        if (lower == upper) {
            fixedSum += coefficient * lower;
            fixedCost += cost * lower;
            return;
        }
        double from = coefficient * lower;
        double to = coefficient * upper;
        terms.add(
                new Term(variable, coefficient > 0, cost / coefficient + 0.0, Math.min(from, to), Math.max(from, to)));
    }

    /** Finds the segments once all terms are added. Returns false if no y gives a finite value. */
    boolean arrange() {
        terms.sort(ORDER);
        last = terms.size();
        for (int k = 0; k < terms.size(); k++) {
            if (terms.get(k).least == NEGATIVE_INFINITY) first = k + 1;
            if (terms.get(k).most == POSITIVE_INFINITY) last = Math.min(last, k);
        }
        anchor = Math.max(first - 1, 0);
        while (anchor < last && Math.abs(kink(anchor + 1)) < Math.abs(kink(anchor))) anchor++;
        return first <= last + 1;
    }

    private double kink(int k) {
        return k < 0 ? NEGATIVE_INFINITY : k < terms.size() ? terms.get(k).kink : POSITIVE_INFINITY;
    }

    int segmentCount() {
        return last + 1 - first;
    }

    double anchor() {
        return terms.isEmpty() ? 0 : kink(anchor);
    }

    double valueAtAnchor() {
        double value = fixedSum * anchor() - fixedCost;
        for (Term term : terms) {
            double past = anchor() - term.kink;
            if (past != 0) value += past * (past > 0 ? term.most : term.least);
        }
        return value;
    }

    /** Writes the slopes and bounds of the segments, from a place on. */
    void describeSegments(int place, double[] cost, double[] lower, double[] upper) {
        double slope = fixedSum;
        for (int k = 0; k < terms.size(); k++) slope += k < first ? terms.get(k).most : terms.get(k).least;
        for (int k = first, at = place; k <= last; k++, at++) {
            double length = kink(k) - kink(k - 1);
            cost[at] = slope;
            lower[at] = k <= anchor ? -length : 0;
            upper[at] = k > anchor || terms.isEmpty() ? length : 0;
            if (k < last) slope += terms.get(k).most - terms.get(k).least;
        }
    }

    /**
     * Sets the statuses of the terms from those of the segments. If a segment is basic, y is between kinks and every
     * term is at a bound. If none is, y is at a kink, and the term of that kink is basic.
     */
    void placeTerms(Status[] ofDual, int place, Status[] ofPrimal) {
        int passed = first;
        int basicSegment = -1;
        for (int k = first; k <= last; k++) {
            Status status = ofDual[place + k - first];
            if (status == Status.BASIC) basicSegment = k;
            if (status == Status.AT_UPPER) passed++;
        }
        if (basicSegment >= 0) passed = basicSegment;
        for (int k = 0; k < terms.size(); k++) {
            ofPrimal[terms.get(k).variable] = terms.get(k).status(k < passed);
        }
        if (basicSegment < 0) ofPrimal[terms.isEmpty() ? slack : terms.get(passed - 1).variable] = Status.BASIC;
    }
}
