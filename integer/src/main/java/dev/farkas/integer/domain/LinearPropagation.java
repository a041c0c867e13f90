package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.simplex.form.CompressedMatrix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tightens bounds by linear constraints. Each inequality's slack, its limit less the least that its sum can be, is kept
 * up as bounds change. A term whose weight times its range is above the slack has its range cut down to fit.
 *
 * <p>The running slacks gather rounding errors, so they only say where to look: a deduction rests on a fresh sum.
 */
final class LinearPropagation {
    /** A continuous range is narrowed only by at least this share, or there would be no end of small steps. */
    private static final double LEAST_GAIN = 0.2;

    private final Domain domain;
    private final Trail trail;
    private final Inequality[] inequalities;
    /** Each term's weight times its global range. The terms are sorted so that these fall. */
    private final double[][] capacity;

    private final double[] largestCapacity;
    private final double[] slack;
    /** The terms of each inequality that have no bound, and are left out of its slack. */
    private final int[] unbounded;
    /** The inequalities that each side is in, with its weights. */
    private final CompressedMatrix occurrences;

    private final IntList queue = new IntList();
    private final boolean[] queued;
    private int head;
    long work;

    /** The first constraint must have an upper side only; {@link #setFirstLimit} can change that. */
    LinearPropagation(Domain domain, Trail trail, List<Constraint> constraints) {
        this.domain = domain;
        this.trail = trail;
        List<Inequality> all = new ArrayList<>();
        for (Constraint constraint : constraints) {
            Terms terms = constraint.terms();
            int[] order = Ordering.rising(terms.size(), k -> -Math.abs(terms.value(k)) * range(2 * terms.index(k)));
            for (int sign = 1; sign >= -1; sign -= 2) {
                boolean binds = all.isEmpty() || constraint.side(sign) < Double.POSITIVE_INFINITY;
                if (binds) all.add(new Inequality(trail, terms, sign, constraint.side(sign), order));
            }
        }
        inequalities = all.toArray(Inequality[]::new);
        capacity = new double[all.size()][];
        largestCapacity = new double[all.size()];
        slack = new double[all.size()];
        unbounded = new int[all.size()];
        queued = new boolean[all.size()];
        for (int c = 0; c < inequalities.length; c++) {
            Inequality row = inequalities[c];
            capacity[c] = new double[row.side.length];
            for (int k = row.side.length - 1; k >= 0; k--) {
                largestCapacity[c] = Math.max(largestCapacity[c], row.weight[k] * range(row.side[k]));
                capacity[c][k] = largestCapacity[c];
            }
            resum(c);
            enqueue(c);
        }
        occurrences = bySide();
    }

    private CompressedMatrix bySide() {
        int[] start = new int[inequalities.length + 1];
        for (int c = 0; c < inequalities.length; c++) start[c + 1] = start[c] + inequalities[c].side.length;
        int[] sides = new int[start[inequalities.length]];
        double[] weights = new double[sides.length];
        for (int c = 0; c < inequalities.length; c++) {
            System.arraycopy(inequalities[c].side, 0, sides, start[c], start[c + 1] - start[c]);
            System.arraycopy(inequalities[c].weight, 0, weights, start[c], start[c + 1] - start[c]);
        }
        work += 20L * sides.length;
        return new CompressedMatrix(start, sides, weights).transposed(trail.bound.length);
    }

    private double range(int side) {
        return -trail.bound[side ^ 1] - trail.bound[side];
    }

    void setFirstLimit(double limit) {
        if (limit == inequalities[0].limit) return;
        inequalities[0].limit = limit;
        resum(0);
        enqueue(0);
    }

    /** Follows a change of a side's bound, either way. */
    void moved(int side, double from, double to) {
        int[] rows = occurrences.index;
        double[] weights = occurrences.value;
        int first = occurrences.start[side];
        int end = occurrences.start[side + 1];
        int lost = (isMissing(to) ? 1 : 0) - (isMissing(from) ? 1 : 0);
        double rise = (isMissing(to) ? 0 : to) - (isMissing(from) ? 0 : from);
        for (int k = first; k < end && lost != 0; k++) unbounded[rows[k]] += lost;
        if (to > from) {
            for (int k = first; k < end; k++) {
                int c = rows[k];
                slack[c] -= weights[k] * rise;
                if (slack[c] < largestCapacity[c] && !queued[c] && unbounded[c] <= 1) enqueue(c);
            }
        } else {
            for (int k = first; k < end; k++) slack[rows[k]] -= weights[k] * rise;
        }
        work += end - first + 4;
    }

    private static boolean isMissing(double bound) {
        return bound < -Numbers.HUGE;
    }

    void enqueue(int c) {
        if (queued[c]) return;
        queued[c] = true;
        queue.add(c);
    }

    boolean hasQueue() {
        return head < queue.size();
    }

    void clearQueue() {
        while (head < queue.size()) queued[queue.get(head++)] = false;
        queue.clear();
        head = 0;
    }

    /** Looks at the next inequality in the queue, and returns it if it cannot be met. */
    @Nullable
    Inequality propagateNext() {
        int c = queue.get(head++);
        queued[c] = false;
        work += 4;
        if (unbounded[c] > 1 || (slack[c] >= -Numbers.FEASIBILITY && !tighten(c, slack[c], false))) return null;
        double error = resum(c);
        if (unbounded[c] == 0 && slack[c] < -Numbers.FEASIBILITY - 200 * error) return inequalities[c];
        if (unbounded[c] <= 1) tighten(c, slack[c] + error, true);
        return null;
    }

    /** Sums a slack afresh, and returns the rounding error to allow for. */
    private double resum(int c) {
        Inequality row = inequalities[c];
        double sum = 0;
        double size = 0;
        int missing = 0;
        for (int k = 0; k < row.side.length; k++) {
            double bound = trail.bound[row.side[k]];
            if (isMissing(bound)) {
                missing++;
            } else {
                sum += row.weight[k] * bound;
                size += Math.abs(row.weight[k] * bound);
            }
        }
        slack[c] = row.limit - sum;
        unbounded[c] = missing;
        work += row.side.length;
        return Numbers.ROUNDING * (size + Math.abs(row.limit));
    }

    /** Returns whether an inequality with this much slack narrows any range; does it only if asked to. */
    private boolean tighten(int c, double room, boolean really) {
        Inequality row = inequalities[c];
        double[] bound = trail.bound;
        double[] capacities = capacity[c];
        boolean onlyUnbounded = unbounded[c] == 1;
        if (room == Double.POSITIVE_INFINITY) return false;
        int k = 0;
        for (; k < capacities.length && (capacities[k] > room || onlyUnbounded); k++) {
            int side = row.side[k];
            double least = bound[side];
            double most = -bound[side ^ 1];
            if (onlyUnbounded ? !isMissing(least) : row.weight[k] * (most - least) <= room || least == most) continue;
            double limit = (onlyUnbounded ? 0 : least) + room / row.weight[k];
            if (trail.integral[side >> 1]) {
                limit = Numbers.floor(limit + Numbers.FEASIBILITY / 10 / row.weight[k]);
            }
            limit = Math.max(limit, least);
            if (!isWorthwhile(side, least, most, limit)) continue;
            if (!really) break;
            domain.raise(side ^ 1, -limit, row);
        }
        work += k;
        return k < capacities.length && (capacities[k] > room || onlyUnbounded);
    }

    private boolean isWorthwhile(int side, double least, double most, double limit) {
        if (!(limit < most) || Math.abs(limit) > Numbers.HUGE) return false;
        if (most > Numbers.HUGE || (trail.integral[side >> 1] && most - least < 1000)) return true;
        double scale = isMissing(least) ? Math.max(1, Math.abs(most)) : most - least;
        return most - limit > Math.max(LEAST_GAIN * scale, 1000 * Numbers.FEASIBILITY);
    }
}
