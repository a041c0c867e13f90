package dev.farkas.nonlinear.algebra;

import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The system [H + D, Jᵀ; J, -δI] of a Newton step, with iterative refinement. It is never reduced to normal equations,
 * so a dense column of J costs one row of the factor. Pivoting starts loose, which keeps the factor sparse, and is
 * tightened whenever refinement fails.
 */
public final class SaddleSystem {
    private static final double LOOSE = 1e-8;
    private static final double TIGHTEST = 0.01;
    private static final int SMALL = 1000;
    private static final int MOST_REFINEMENTS = 8;
    private static final int INVERSE_ITERATIONS = 20;
    /** Negative curvature below this share of the largest entry may be rounding. */
    private static final double LEAST_SHIFT = 1e-8;

    /** Backward errors: one at which refinement stops, one that calls for better pivots, and one that is no use. */
    private static final double GOOD = 1e-13;

    private static final double POOR = 1e-9;
    private static final double USELESS = 1e-5;

    private final int n;
    private final int m;
    private final Entries hessian;
    private final Entries jacobian;
    private final Entries matrix;
    private final SparseLdl factors;
    private double threshold;
    private double error;

    /** The last multiple of the identity that {@link #convexify} needed. */
    private double lastShift;

    /** Takes matrices whose values will be read afresh for each factorisation. */
    public SaddleSystem(int n, int m, Entries hessian, Entries jacobian, Budget budget) {
        this.n = n;
        this.m = m;
        this.hessian = hessian;
        this.jacobian = jacobian;
        Entries.Builder all = new Entries.Builder();
        for (int k = 0; k < n + m; k++) all.add(k, k, 0);
        matrix = all.addAll(hessian, 0).addAll(jacobian, n).build();
        factors = new SparseLdl(n + m, matrix, budget);
        threshold = n + m <= SMALL ? TIGHTEST : LOOSE;
    }

    /** Starts with hardly any pivoting, for matrices that are quasi-definite and so have factors in every order. */
    public void expectQuasiDefinite() {
        if (n + m > SMALL) threshold = LOOSE * 1e-6;
    }

    /** Factorises with D = diagonal + shift, and tells whether the inertia is that of a minimum. */
    public boolean factorise(double[] diagonal, double shift, double delta) {
        for (int j = 0; j < n; j++) matrix.value[j] = diagonal[j] + shift;
        Arrays.fill(matrix.value, n, n + m, -delta);
        System.arraycopy(hessian.value, 0, matrix.value, n + m, hessian.size());
        System.arraycopy(jacobian.value, 0, matrix.value, n + m + hessian.size(), jacobian.size());
        factors.factorise(threshold);
        return factors.zeros() == 0 && factors.negatives() == m;
    }

    /**
     * Solves with as small a shift as gives the inertia of a minimum, by the schedule of Wächter and Biegler.
     *
     * @param firstDelta the δ to try first
     * @param delta the δ to use if the rows prove to be dependent
     * @return the solution, or null if no shift will do
     */
    public double @Nullable [] convexify(double[] diagonal, double firstDelta, double delta, double[] rightSide) {
        double shift = 0;
        double used = firstDelta;
        while (shift < 1e40) {
            boolean fits = factorise(diagonal, shift, used);
            if (fits) {
                double[] solution = solve(rightSide);
                if (shift > 0) lastShift = shift;
                if (error <= USELESS) return solution;
            }
            if (used == 0 && m > 0 && (fits || factors.zeros() > 0 || factors.negatives() < m)) {
                used = delta;
            } else if (shift == 0) {
                shift = lastShift == 0 ? 1e-4 : Math.max(1e-20, lastShift / 3);
            } else {
                shift *= lastShift == 0 ? 100 : 8;
            }
        }
        return null;
    }

    /**
     * Returns a direction with a largest entry of 1 that is near to that of the most negative curvature, or null if
     * there is none to speak of. It comes from inverse iteration, with a shift that is just enough.
     */
    public double @Nullable [] negativeCurvature(double[] diagonal, double delta) {
        double least = LEAST_SHIFT * Vectors.largest(hessian.value);
        if (least == 0 || factorise(diagonal, least, delta)) return null;
        double shift = 4 * least;
        while (shift < 1e40 && !factorise(diagonal, shift, delta)) shift *= 4;
        double[] direction = new Random(1).doubles(n).toArray();
        for (int round = 0; round < INVERSE_ITERATIONS; round++) {
            direction = Arrays.copyOf(solve(Arrays.copyOf(direction, n + m)), n);
            direction = Vectors.scaled(1 / Vectors.largest(direction), direction);
        }
        return direction;
    }

    /** Returns the number of rows. */
    public int size() {
        return n + m;
    }

    /** Tells whether the last factorisation met a pivot of zero. */
    public boolean isSingular() {
        return factors.zeros() > 0;
    }

    /** Returns the solution for a right-hand side. */
    public double[] solve(double[] rightSide) {
        double[] solution = refined(rightSide);
        while (!(error <= POOR) && threshold < TIGHTEST) {
            threshold = Math.min(TIGHTEST, 100 * threshold);
            factors.factorise(threshold);
            solution = refined(rightSide);
        }
        return solution;
    }

    private double[] refined(double[] rightSide) {
        double[] best = new double[n + m];
        double[] residual = rightSide.clone();
        error = Double.POSITIVE_INFINITY;
        for (int round = 0; round <= MOST_REFINEMENTS; round++) {
            factors.solve(residual);
            double[] x = Vectors.along(best, 1, residual);
            double now = backwardError(x, rightSide, residual);
            boolean gains = now < error / 2;
            if (now < error || round == 0) {
                best = x;
                error = now;
            }
            if (!gains || error <= GOOD) break;
        }
        return best;
    }

    /** Fills in the residual, and compares it with the terms that made it, in each of the two blocks of rows. */
    private double backwardError(double[] x, double[] rightSide, double[] residual) {
        double[] sizes = new double[n + m];
        System.arraycopy(rightSide, 0, residual, 0, n + m);
        for (int k = 0; k < matrix.size(); k++) {
            int i = matrix.row[k];
            int j = matrix.column[k];
            residual[i] -= matrix.value[k] * x[j];
            sizes[i] += Math.abs(matrix.value[k] * x[j]);
            if (i == j) continue;
            residual[j] -= matrix.value[k] * x[i];
            sizes[j] += Math.abs(matrix.value[k] * x[i]);
        }
        double floor = Double.MIN_NORMAL + 1e-6 * Vectors.largest(rightSide);
        double worst = 0;
        for (int[] block : new int[][] {{0, n}, {n, n + m}}) {
            double size = floor;
            double fault = 0;
            for (int i = block[0]; i < block[1]; i++) {
                size = Math.max(size, sizes[i] + Math.abs(rightSide[i]));
                fault = Math.max(fault, Math.abs(residual[i]));
            }
            worst = Math.max(worst, fault / size);
        }
        return worst;
    }
}
