package dev.farkas.nonlinear.barrier;

import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.SolveException;
import java.util.Arrays;

/**
 * The problem of the restoration phase: minimise ρ Σ(p + q) + ζ/2 ||D (x - anchor)||² with c(x) - p + q = 0 and p, q ≥
 * 0. Its variables are x, then p, then q.
 */
final class Restoration implements Model {
    static final double PENALTY = 1000;

    private final Model outer;
    private final double[] anchor;
    private final int n;
    private final int m;
    private final Box box;
    private final Entries jacobian;
    private final Entries hessian;
    private double[] last;
    private double pull;

    Restoration(Model outer, double[] anchor) {
        this.outer = outer;
        this.anchor = anchor;
        last = anchor;
        n = anchor.length;
        m = outer.rowCount();
        box = new Box(
                Arrays.copyOf(outer.box().lower, n + 2 * m),
                Vectors.joined(outer.box().upper, Vectors.filled(2 * m, Double.POSITIVE_INFINITY)));
        Entries.Builder rows = new Entries.Builder().addAll(outer.jacobian(), 0);
        for (int k = 0; k < 2 * m; k++) rows.add(k % m, n + k, k < m ? -1 : 1);
        jacobian = rows.build();
        Entries.Builder curvature = new Entries.Builder().addAll(outer.hessian(), 0);
        for (int j = 0; j < n; j++) curvature.add(j, j, 0);
        hessian = curvature.build();
    }

    /** Lets the pull towards the anchor fade with the barrier. */
    void follow(double mu) {
        pull = Math.sqrt(mu);
    }

    /** Returns the anchor with the p and q that are best for it under a barrier. */
    double[] start(double[] rows, double mu) {
        double[] x = Arrays.copyOf(anchor, n + 2 * m);
        double share = mu / PENALTY;
        for (int i = 0; i < m; i++) {
            double size = Math.abs(rows[i]);
            double lesser = (share + share * share / (StrictMath.hypot(size, share) + size)) / 2;
            x[n + i] = lesser + Math.max(0, rows[i]);
            x[n + m + i] = lesser + Math.max(0, -rows[i]);
        }
        return x;
    }

    private double stiffness(int j) {
        return pull / Math.max(1, anchor[j] * anchor[j]);
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public int rowCount() {
        return m;
    }

    @Override
    public double evaluate(double[] x, double[] rows) {
        last = x;
        if (Double.isNaN(outer.evaluate(Arrays.copyOf(x, n), rows))) return Double.NaN;
        double objective = 0;
        for (int j = 0; j < n; j++) objective += stiffness(j) / 2 * (x[j] - anchor[j]) * (x[j] - anchor[j]);
        for (int i = 0; i < m; i++) {
            rows[i] += x[n + m + i] - x[n + i];
            objective += PENALTY * (x[n + i] + x[n + m + i]);
        }
        return objective;
    }

    @Override
    public double[] differentiate() {
        outer.differentiate();
        System.arraycopy(
                outer.jacobian().value, 0, jacobian.value, 0, outer.jacobian().size());
        double[] gradient = Vectors.filled(n + 2 * m, PENALTY);
        for (int j = 0; j < n; j++) gradient[j] = stiffness(j) * (last[j] - anchor[j]);
        return gradient;
    }

    @Override
    public Entries jacobian() {
        return jacobian;
    }

    @Override
    public void computeHessian(double weight, double[] multipliers) {
        outer.computeHessian(0, multipliers);
        int shared = outer.hessian().size();
        System.arraycopy(outer.hessian().value, 0, hessian.value, 0, shared);
        for (int j = 0; j < n; j++) hessian.value[shared + j] = weight * stiffness(j);
    }

    @Override
    public Entries hessian() {
        return hessian;
    }

    @Override
    public SolveException undefined() {
        return outer.undefined();
    }
}
