package dev.farkas.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The sufficient condition for a strict local minimum: the Lagrangian's Hessian H is positive definite on the null
 * space of the gradients A of the binding constraints. That holds if H + ρ AᵀA is positive definite for any ρ.
 *
 * <p>The point is only nearly stationary, and beside an inflection such as that of x³ the Hessian is positive. So the
 * curvature must clear a multiple of sqrt(residual · rate of change of H), as in Kantorovich's theorem. That holds in
 * any units, so it is tried in the user's and then in those that even out the diagonal of H.
 */
final class SecondOrder {
    /** A multiplier, times the length of its gradient, must exceed this for its constraint to count as binding. */
    private static final double BINDING = 1e-5;

    private static final double LEAST_CURVATURE = 1e-9;
    private static final double ROUNDING = 1e-14;
    /** The error of a gradient, as a share of its terms; and of one by differences, as a share of the objective. */
    private static final double GRADIENT_ERROR = 1e-15;

    private static final double DIFFERENCE_ERROR = 1e-10;
    private static final double KANTOROVICH = 4;
    private static final double PROBE = 1e-7;
    private static final double LEAST_UNIT = 1e-4;
    private static final double[] PENALTIES = {1e2, 1e5, 1e8};
    private static final long MOST_ENTRIES = 4_000_000;

    /** A gradient, and how much of it may be left unbalanced at the point. */
    private record Leftover(Map<Integer, Double> normal, double size) {}

    private final NonlinearProgram program;
    private final FirstOrder first;
    private final double[] point;
    private final Symmetric hessian;
    private final List<Map<Integer, Double>> normals = new ArrayList<>();
    private final List<Leftover> leftovers = new ArrayList<>();
    private final BitSet held = new BitSet();

    private SecondOrder(NonlinearProgram program, FirstOrder first, double[] point, Symmetric hessian) {
        this.program = program;
        this.first = first;
        this.point = point;
        this.hessian = hessian;
    }

    static boolean holds(NonlinearProgram program, FirstOrder first, double[] point) {
        if (first.calculus.isAtKink()) return false;
        Symmetric hessian = first.calculus.hessian(first.lagrangian).orElse(null);
        return hessian != null && new SecondOrder(program, first, point, hessian).holds();
    }

    private boolean holds() {
        findBinding();
        if (normals.stream().mapToLong(v -> (long) v.size() * v.size()).sum() > MOST_ENTRIES) return false;
        held.stream().forEach(hessian::remove);
        double[] units = new double[point.length];
        Arrays.fill(units, 1);
        if (holdsIn(units)) return true;
        for (int j = 0; j < units.length; j++) {
            double even = 1 / Math.sqrt(Math.abs(hessian.row(j).getOrDefault(j, 0.0)));
            units[j] = Math.max(1, Math.abs(point[j]));
            units[j] = Math.max(LEAST_UNIT * units[j], Math.min(even, units[j]));
        }
        return holdsIn(units);
    }

    private boolean holdsIn(double[] units) {
        double norm = hessian.norm(units);
        double residual = 0;
        for (Leftover left : leftovers) residual = Math.max(residual, left.size * length(scaled(left.normal, units)));
        double rate = rateOfChange(units, PROBE);
        if (Double.isNaN(rate)) rate = rateOfChange(units, -PROBE);
        double margin = LEAST_CURVATURE + KANTOROVICH * Math.sqrt(rate * residual);
        for (double penalty : PENALTIES) {
            double weight = normals.isEmpty() ? 0 : penalty * Math.max(norm, margin);
            Symmetric sum = new Symmetric();
            sum.add(hessian, 1);
            for (Map<Integer, Double> normal : normals) {
                double shrink = length(normal) / Math.max(Double.MIN_NORMAL, length(scaled(normal, units)));
                sum.addSquare(normal, weight * shrink * shrink);
            }
            for (int j = held.nextClearBit(0); j < point.length; j = held.nextClearBit(j + 1)) {
                sum.add(j, j, -(margin + ROUNDING * (norm + weight)) / (units[j] * units[j]));
            }
            if (sum.isDefinite()) return true;
            if (normals.isEmpty()) break;
        }
        return false;
    }

    private void findBinding() {
        TermGraph graph = program.graph();
        boolean calls = IntStream.range(0, graph.size())
                .anyMatch(node -> graph.term(node).operator() == Operator.CALL);
        double noise = calls ? DIFFERENCE_ERROR * (1 + Math.abs(first.objective())) : 0;
        for (int k = 0; k < first.sides.size(); k++) {
            FirstOrder.Side side = first.sides.get(k);
            boolean isVariable = k < program.variableCount();
            Map<Integer, Double> normal = first.calculus.gradient(side.node());
            double length = length(normal);
            if (side.lower() != side.upper() && !binds(side, normal)) {
                double error = isVariable ? noise + GRADIENT_ERROR * side.weight() : 0;
                leftovers.add(new Leftover(normal, Math.abs(side.multiplier()) + error));
            } else if (isVariable) {
                held.set(k);
            } else {
                // A gradient that vanishes on the constraint, as that of x² = 0 does, has no direction to trust.
                normal.keySet().removeIf(held::get);
                normal.replaceAll((j, slope) -> slope / Math.max(length, 1e-3));
                normals.add(normal);
            }
        }
    }

    private boolean binds(FirstOrder.Side side, Map<Integer, Double> normal) {
        if (side.hasNoMultiplier() || side.slack() > side.tolerance()) return false;
        // Just beyond its side, curvature alone makes a force that the side itself does not bear.
        double stiffness = normal.keySet().stream()
                .mapToDouble(j -> length(hessian.row(j)))
                .max()
                .orElse(0);
        double spring = stiffness * Math.max(0, -side.slack()) / length(normal);
        return Math.abs(side.multiplier()) * length(normal) > BINDING + 2 * spring;
    }

    private static Map<Integer, Double> scaled(Map<Integer, Double> vector, double[] units) {
        Map<Integer, Double> scaled = new TreeMap<>(vector);
        scaled.replaceAll((j, entry) -> entry * units[j]);
        return scaled;
    }

    private static double length(Map<Integer, Double> vector) {
        double sum = 0;
        for (double entry : vector.values()) sum += entry * entry;
        return Math.sqrt(sum);
    }

    /** Compares the Hessian with that of a point nearby, in a fixed direction of no special kind. */
    private double rateOfChange(double[] units, double step) {
        if (first.lagrangian.keySet().stream().allMatch(node -> program.degree(node) <= 2)) return 0;
        Random random = new Random(1);
        double[] near = new double[point.length];
        Arrays.setAll(near, j -> {
            double move = Math.max(PROBE * units[j], 4 * Math.ulp(point[j])) * (1 + random.nextDouble());
            return point[j] + (held.get(j) ? 0 : Math.copySign(move, step));
        });
        Symmetric change = new Calculus(program, near).hessian(first.lagrangian).orElse(null);
        if (change == null) return Double.NaN;
        held.stream().forEach(change::remove);
        change.add(hessian, -1);
        return change.norm(units) / PROBE;
    }
}
