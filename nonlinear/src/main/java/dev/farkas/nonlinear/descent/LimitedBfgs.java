package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.algebra.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nocedal's two loops, which apply the inverse Hessian that the last few steps imply. */
final class LimitedBfgs implements Compass {
    /** A step whose angle with its change of gradient has a smaller cosine would spoil definiteness. */
    private static final double LEAST_COSINE = 1e-10;

    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Pair(double[] step, double[] change, double product) {}

    private final long memory;
    private final List<Pair> pairs = new ArrayList<>();

    LimitedBfgs(long memory) {
        this.memory = memory;
    }

    @Override
    public double @Nullable [] direction(double[] gradient, BitSet held) {
        if (pairs.isEmpty()) return null;
        double[] direction = Vectors.scaled(-1, gradient);
        double[] shares = new double[pairs.size()];
        for (int k = shares.length - 1; k >= 0; k--) {
            Pair pair = pairs.get(k);
            shares[k] = Vectors.dot(pair.step, direction) / pair.product;
            Vectors.add(direction, -shares[k], pair.change);
        }
        Pair newest = pairs.get(shares.length - 1);
        direction = Vectors.scaled(newest.product / Vectors.dot(newest.change, newest.change), direction);
        for (int k = 0; k < shares.length; k++) {
            Pair pair = pairs.get(k);
            Vectors.add(direction, shares[k] - Vectors.dot(pair.change, direction) / pair.product, pair.step);
        }
        return direction;
    }

    @Override
    public void moved(double[] step, double[] change) {
        double product = Vectors.dot(step, change);
        if (!(product > LEAST_COSINE * Math.sqrt(Vectors.dot(step, step) * Vectors.dot(change, change)))) return;
        if (pairs.size() == memory) pairs.remove(0);
        pairs.add(new Pair(step, change, product));
    }

    @Override
    public void reset() {
        pairs.clear();
    }

    @Override
    public int mostIterations() {
        return 50_000;
    }
}
