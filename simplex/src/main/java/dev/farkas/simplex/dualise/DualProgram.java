package dev.farkas.simplex.dualise;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.RoundOff;
import dev.farkas.simplex.form.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The dual of an {@link Lp}, with as few rows as can be, and the way from its bases to the primal ones.
 *
 * <p>Only a column with several entries becomes a row. Singleton columns become kinks in the {@linkplain RowPrice cost
 * of their row's dual}, so a fit of a few parameters to many points, with a residual for each, has a dual with a few
 * rows. A variable is measured from its lower bound, or else from its upper; one with both gets a column more, which
 * pays for a negative reduced cost.
 */
public final class DualProgram {
    /** The dual simplex method gains from a dual with fewer than this share of the rows. */
    private static final double ROW_SHARE = 2.0 / 3;
    /** Each segment repeats its row, so a dual can have many more entries. It may have this many times as many. */
    private static final int MOST_GROWTH = 4;
    /** With fewer rows a solve is over at once, and its trace is more use in the user's own terms. */
    private static final int LEAST_ROWS = 100;

    private final Lp primal;
    /** The columns that become rows. */
    private final int[] shared;

    private final RowPrice[] prices;
    /** The first segment of each row, and last the number of segments. */
    private final int[] firstSegment;

    private DualProgram(Lp primal, int[] shared, RowPrice[] prices) {
        this.primal = primal;
        this.shared = shared;
        this.prices = prices;
        firstSegment = new int[prices.length + 1];
        for (int i = 0; i < prices.length; i++) firstSegment[i + 1] = firstSegment[i] + prices[i].segmentCount();
    }

    /** Returns the dual, or null if the singletons of some row show that it has no feasible point. */
    public static @Nullable DualProgram of(Lp lp) {
        RowPrice[] prices = new RowPrice[lp.rowCount];
        for (int i = 0; i < prices.length; i++) {
            int slack = lp.columnCount + i;
            prices[i] = new RowPrice(slack);
            prices[i].addTerm(slack, -1, 0, lp.lower[slack], lp.upper[slack]);
        }
        for (int j = 0; j < lp.columnCount; j++) {
            if (lp.columns.length(j) != 1) continue;
            int k = lp.columns.start[j];
            prices[lp.columns.index[k]].addTerm(j, lp.columns.value[k], lp.cost[j], lp.lower[j], lp.upper[j]);
        }
        for (RowPrice price : prices) {
            if (!price.arrange()) return null;
        }
        return new DualProgram(lp, sharedColumns(lp).toArray(), prices);
    }

    /** Returns the dual if it is so much smaller that it is likely to be solved sooner. */
    public static @Nullable DualProgram ifSmaller(Lp lp) {
        if (lp.rowCount < LEAST_ROWS || sharedColumns(lp).count() >= ROW_SHARE * lp.rowCount) return null;
        DualProgram dual = of(lp);
        return dual != null && dual.entryCount() <= (long) MOST_GROWTH * lp.columns.entryCount() ? dual : null;
    }

    private static IntStream sharedColumns(Lp lp) {
        return IntStream.range(0, lp.columnCount).filter(j -> lp.columns.length(j) != 1);
    }

    private long entryCount() {
        long count = 0;
        for (int j : shared) {
            for (int k = primal.columns.start[j]; k < primal.columns.start[j + 1]; k++) {
                count += prices[primal.columns.index[k]].segmentCount();
            }
            if (isBoxed(j)) count++;
        }
        return count;
    }

    /** Builds the program. Its columns are the segments of each row, then one for each boxed variable. */
    public Lp build() {
        int segments = firstSegment[prices.length];
        int columns =
                segments + (int) Arrays.stream(shared).filter(this::isBoxed).count();
        double[] cost = new double[columns];
        double[] lower = new double[columns + shared.length];
        double[] upper = new double[lower.length];
        int[] source = new int[lower.length];
        double constant = 0;
        for (int i = 0; i < prices.length; i++) {
            prices[i].describeSegments(firstSegment[i], cost, lower, upper);
            Arrays.fill(source, firstSegment[i], firstSegment[i + 1], primal.columnCount + i);
            constant += prices[i].valueAtAnchor();
        }
        int[] start = new int[shared.length + 1];
        int[] index = new int[Math.toIntExact(entryCount())];
        double[] value = new double[index.length];
        int at = 0;
        int extra = segments;
        for (int row = 0; row < shared.length; row++) {
            int j = shared[row];
            double origin = origin(j);
            double side = primal.cost[j];
            for (int k = primal.columns.start[j]; k < primal.columns.start[j + 1]; k++) {
                int i = primal.columns.index[k];
                double entry = primal.columns.value[k];
                side = RoundOff.sum(side, -entry * prices[i].anchor());
                for (int segment = firstSegment[i]; segment < firstSegment[i + 1]; segment++) {
                    cost[segment] = RoundOff.sum(cost[segment], entry * origin);
                    index[at] = segment;
                    value[at++] = entry;
                }
            }
            if (isBoxed(j)) {
                cost[extra] = primal.upper[j] - primal.lower[j];
                upper[extra] = Double.POSITIVE_INFINITY;
                source[extra] = j;
                index[at] = extra++;
                value[at++] = -1;
            }
            start[row + 1] = at;
            constant -= origin * side;
            source[columns + row] = j;
            lower[columns + row] = Double.isFinite(primal.lower[j]) ? Double.NEGATIVE_INFINITY : side;
            upper[columns + row] = startsAtUpper(j) ? Double.POSITIVE_INFINITY : side;
        }
        Lp.Labels labels = primal.labels;
        return new Lp(
                new CompressedMatrix(start, index, value).transposed(columns),
                cost,
                lower,
                upper,
                new Lp.Labels(
                        k -> "dual(" + labels.names().apply(source[k]) + ")",
                        constant - labels.offset(),
                        -labels.sense()));
    }

    /** Returns the complementary basis of the primal program, with no values. It is optimal if the given one is. */
    public Solution primalBasis(Solution solution) {
        Solution complement = new Solution(primal.columnCount, primal.rowCount);
        Status[] ofDual = solution.status;
        Status[] status = complement.status;
        Arrays.fill(status, Status.AT_LOWER);
        for (int i = 0; i < prices.length; i++) prices[i].placeTerms(ofDual, firstSegment[i], status);
        int extra = firstSegment[prices.length];
        int firstRow = ofDual.length - shared.length;
        for (int row = 0; row < shared.length; row++) {
            int j = shared[row];
            if (isBoxed(j) && ofDual[extra++] == Status.BASIC) {
                status[j] = Status.AT_UPPER;
            } else if (ofDual[firstRow + row] != Status.BASIC) {
                status[j] = Status.BASIC;
            } else if (!Double.isFinite(primal.lower[j])) {
                status[j] = startsAtUpper(j) ? Status.AT_UPPER : Status.FREE;
            }
        }
        return complement;
    }

    private boolean isBoxed(int j) {
        return Double.isFinite(primal.lower[j]) && Double.isFinite(primal.upper[j]);
    }

    private boolean startsAtUpper(int j) {
        return !Double.isFinite(primal.lower[j]) && Double.isFinite(primal.upper[j]);
    }

    private double origin(int j) {
        return Double.isFinite(primal.lower[j]) ? primal.lower[j] : startsAtUpper(j) ? primal.upper[j] : 0;
    }
}
