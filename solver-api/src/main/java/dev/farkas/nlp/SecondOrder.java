package dev.farkas.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * The sufficient condition for a strict local minimum: the Lagrangian's Hessian H is positive definite on the null
 * space of the gradients A of the binding constraints. That holds if H + ρ AᵀA is positive definite for any ρ.
 *
 * <p>The point is only nearly stationary, and beside an inflection such as that of x³ the Hessian is positive. So the
 * curvature must clear a multiple of sqrt(residual · rate of change of H), as in Kantorovich's theorem.
 */
final class SecondOrder {
    /** A multiplier, times the length of its gradient, must exceed this for its constraint to count as binding. */
    private static final double BINDING = 1e-5;

    private static final double LEAST_CURVATURE = 1e-9;
    private static final double ROUNDING = 1e-14;
    private static final double KANTOROVICH = 4;
    private static final double PROBE = 1e-7;
    private static final double[] PENALTIES = {1e2, 1e5, 1e8};
    private static final long MOST_ENTRIES = 4_000_000;

    private final NonlinearProgram program;
    private final FirstOrder first;
    private final List<Map<Integer, Double>> normals = new ArrayList<>();
    private final BitSet held = new BitSet();
    private double residual;

    private SecondOrder(NonlinearProgram program, FirstOrder first) {
        this.program = program;
        this.first = first;
    }

    static boolean holds(NonlinearProgram program, FirstOrder first, double[] point) {
        return !first.calculus.isAtKink() && new SecondOrder(program, first).holdsAt(point);
    }

    private boolean holdsAt(double[] point) {
        Symmetric hessian = first.calculus.hessian(first.lagrangian).orElse(null);
        if (hessian == null) return false;
        findBinding(hessian);
        if (normals.stream().mapToLong(v -> (long) v.size() * v.size()).sum() > MOST_ENTRIES) return false;
        held.stream().forEach(hessian::remove);
        double norm = hessian.norm();
        double rate = rateOfChange(hessian, point, PROBE);
        if (Double.isNaN(rate)) rate = rateOfChange(hessian, point, -PROBE);
        double margin = LEAST_CURVATURE + KANTOROVICH * Math.sqrt(rate * residual);
        for (double penalty : PENALTIES) {
            double weight = normals.isEmpty() ? 0 : penalty * Math.max(norm, margin);
            Symmetric sum = new Symmetric();
            sum.add(hessian, 1);
            for (Map<Integer, Double> normal : normals) sum.addSquare(normal, weight);
            for (int j = held.nextClearBit(0); j < point.length; j = held.nextClearBit(j + 1)) {
                sum.add(j, j, -margin - ROUNDING * (norm + weight));
            }
            if (sum.isDefinite()) return true;
            if (normals.isEmpty()) break;
        }
        return false;
    }

    private void findBinding(Symmetric hessian) {
        for (int k = 0; k < first.sides.size(); k++) {
            FirstOrder.Side side = first.sides.get(k);
            boolean isVariable = k < program.variableCount();
            Map<Integer, Double> normal = first.calculus.gradient(side.node());
            double force = Math.abs(side.multiplier()) * length(normal);
            // Just beyond its side, curvature alone makes a force that the side itself does not bear.
            double beyond = Math.max(0, -side.slack()) / Math.max(length(normal), Double.MIN_NORMAL);
            double spring = beyond == 0 ? 0 : beyond * hessian.norm(normal.keySet());
            boolean tight = side.slack() <= side.tolerance() && force > BINDING + 2 * spring && !side.hasNoMultiplier();
            if (!tight && side.lower() != side.upper()) {
                residual = Math.max(residual, force);
            } else if (isVariable) {
                held.set(k);
            } else {
                // A gradient that vanishes on the constraint, as that of x² = 0 does, has no direction to trust.
                double length = length(normal);
                normal.keySet().removeIf(held::get);
                normal.replaceAll((j, slope) -> slope / Math.max(length, 1e-3));
                normals.add(normal);
            }
        }
    }

    private static double length(Map<Integer, Double> vector) {
        return Math.sqrt(vector.values().stream().mapToDouble(v -> v * v).sum());
    }

    private Optional<Symmetric> freeHessian(Calculus calculus) {
        Optional<Symmetric> hessian = calculus.hessian(first.lagrangian);
        hessian.ifPresent(matrix -> held.stream().forEach(matrix::remove));
        return hessian;
    }

    /** Compares the Hessian with that of a point nearby, in a fixed direction of no special kind. */
    private double rateOfChange(Symmetric hessian, double[] point, double step) {
        if (first.lagrangian.keySet().stream().allMatch(node -> program.degree(node) <= 2)) return 0;
        Random random = new Random(1);
        double[] near = new double[point.length];
        Arrays.setAll(near, j -> point[j] + (held.get(j) ? 0 : step * (1 + random.nextDouble())));
        Symmetric change = freeHessian(new Calculus(program, near)).orElse(null);
        if (change == null) return Double.NaN;
        change.add(hessian, -1);
        return change.norm() / Math.abs(step);
    }
}
