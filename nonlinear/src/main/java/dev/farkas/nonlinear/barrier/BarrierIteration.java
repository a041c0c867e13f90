package dev.farkas.nonlinear.barrier;

import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The primal-dual iterate of a {@link Model}, and the step that improves it: Newton's direction with corrected inertia,
 * then a filter line search with second-order corrections. The method and its constants are those of Wächter and
 * Biegler, Mathematical Programming 106 (2006).
 */
final class BarrierIteration {
    private static final int MOST_CORRECTIONS = 4;
    private static final double LEAST_MU = 1e-20;

    /** A bound's dual stays within this factor of μ / slack. */
    private static final double DUAL_DRIFT = 1e10;

    final Filter filter;
    Trial point;
    double[] multipliers;
    double[] boundDuals;
    double mu;
    double lastStep;

    private final Model model;
    private final Box box;
    private final int n;
    private final int m;
    private final SaddleSystem system;
    private double[] gradient = {};
    private int tinySteps;
    private int shortSteps;

    BarrierIteration(Model model, double[] start, double mu, Budget budget) {
        this.model = model;
        this.mu = mu;
        box = model.box();
        n = start.length;
        m = model.rowCount();
        system = new SaddleSystem(n, m, model.hessian(), model.jacobian(), budget);
        multipliers = new double[m];
        boundDuals = Vectors.filled(box.size(), 1);
        point = new Trial(model, start);
        filter = new Filter(point.violation);
        moveTo(start);
    }

    /** Evaluates everything afresh at a point. */
    void moveTo(double[] x) {
        point = new Trial(model, x);
        if (Double.isNaN(point.objective) || !differentiate()) throw model.undefined();
    }

    private boolean differentiate() {
        gradient = model.differentiate();
        return Double.isFinite(Vectors.largest(gradient) + Vectors.largest(model.jacobian().value));
    }

    /** Takes the multipliers that best balance the gradient, unless they are huge. */
    void estimateMultipliers() {
        multipliers = new double[m];
        if (m == 0) return;
        Arrays.fill(model.hessian().value, 0);
        system.factorise(new double[n], 1, 1e-12);
        double[] solution = system.solve(Arrays.copyOf(Vectors.scaled(-1, imbalance(boundDuals)), n + m));
        double[] estimate = Arrays.copyOfRange(solution, n, n + m);
        if (Vectors.largest(estimate) <= 1e3) multipliers = estimate;
    }

    private double[] imbalance(double[] forces) {
        double[] sum = gradient.clone();
        model.jacobian().addTransposedProduct(multipliers, sum);
        box.subtractForces(forces, sum);
        return sum;
    }

    /** Returns the error in the optimality conditions for some μ, with an allowance for large multipliers. */
    double error(double target) {
        double bounds = Vectors.sumOfMagnitudes(boundDuals);
        double dualScale =
                Math.max(1, (bounds + Vectors.sumOfMagnitudes(multipliers)) / (100.0 * (m + box.size() + 1)));
        double centrality = 0;
        for (int b = 0; b < boundDuals.length; b++) {
            centrality = Math.max(centrality, Math.abs(boundDuals[b] * point.slacks[b] - target));
        }
        centrality /= Math.max(1, bounds / (100.0 * (box.size() + 1)));
        return Math.max(
                Math.max(Vectors.largest(imbalance(boundDuals)) / dualScale, centrality), Vectors.largest(point.rows));
    }

    /** Lowers μ if its problem is solved well enough, and tells whether it did. Near rounding it falls gently. */
    boolean lowerBarrier() {
        double before = mu;
        while (mu > LEAST_MU && (error(mu) <= 10 * mu || (tinySteps > 0 && mu == before))) {
            mu = Math.max(Math.min(0.2 * mu, mu * Math.sqrt(mu)), Math.min(mu / 10, 1e-9));
            filter.clear();
            if (mu <= 1e-9) break;
        }
        return mu < before;
    }

    /** Takes a step, or tells that none is acceptable. */
    boolean step() {
        model.computeHessian(1, multipliers);
        if (!Double.isFinite(Vectors.largest(model.hessian().value))) throw model.undefined();
        double[] forces = new double[box.size()];
        Arrays.setAll(forces, b -> mu / point.slacks[b] - (box.isOneSided(b) ? Trial.DAMPING * mu : 0));
        double[] imbalance = imbalance(forces);
        double[] direction = system.convexify(
                box.stiffness(boundDuals, point.slacks),
                0,
                1e-8 * Math.sqrt(Math.sqrt(mu)),
                Vectors.scaled(-1, Vectors.joined(imbalance, point.rows)));
        if (direction == null) return false;
        double[] meritGradient = gradient.clone();
        box.subtractForces(forces, meritGradient);
        if (search(direction, Vectors.dot(meritGradient, direction), imbalance)) return true;
        moveTo(point.x);
        return false;
    }

    private boolean search(double[] direction, double slope, double[] imbalance) {
        double longest = longestStep(point.slacks, box.rates(direction));
        boolean tiny = point.violation <= 1e-4
                && IntStream.range(0, n).allMatch(j -> Math.abs(direction[j]) <= 1e-14 * (1 + Math.abs(point.x[j])));
        tinySteps = tiny ? tinySteps + 1 : 0;
        if (tinySteps > 10) return false;
        if (shortSteps >= 5) {
            // Old corners that cut step after step short do more harm than good.
            filter.clear();
            shortSteps = 0;
        }
        double least = Math.min(longest, filter.leastStep(point, slope));
        boolean blocked = false;
        for (double step = longest; step >= least && step > 0; step /= 2) {
            Trial trial = new Trial(model, Vectors.along(point.x, step, direction));
            if (Double.isNaN(trial.objective)) continue;
            if ((tiny || filter.accept(point, trial, mu, step, slope)) && take(trial, direction, step)) {
                shortSteps = blocked ? shortSteps + 1 : 0;
                return true;
            }
            blocked = !filter.allows(trial, mu);
            if (step == longest && trial.violation >= point.violation && correct(trial, step, slope, imbalance)) {
                return true;
            }
        }
        return false;
    }

    /** Bends a rejected full step back towards the rows, whose curvature may be all that was wrong with it. */
    private boolean correct(Trial rejected, double firstStep, double slope, double[] imbalance) {
        double[] rows = point.rows;
        double step = firstStep;
        Trial last = rejected;
        for (int round = 0; round < MOST_CORRECTIONS && m > 0; round++) {
            rows = Vectors.along(last.rows, step, rows);
            double[] direction = system.solve(Vectors.scaled(-1, Vectors.joined(imbalance, rows)));
            step = longestStep(point.slacks, box.rates(direction));
            Trial trial = new Trial(model, Vectors.along(point.x, step, direction));
            if (filter.accept(point, trial, mu, firstStep, slope)) return take(trial, direction, step);
            if (Double.isNaN(trial.objective) || trial.violation > 0.99 * last.violation) break;
            last = trial;
        }
        return false;
    }

    private double longestStep(double[] positive, double[] direction) {
        return Math.min(1, Math.max(0.99, 1 - mu) * Vectors.stepToZero(positive, direction));
    }

    /** Moves to the trial point that was evaluated last, unless a derivative is undefined there. */
    private boolean take(Trial trial, double[] direction, double step) {
        if (!differentiate()) return false;
        double[] rates = box.rates(direction);
        double[] change = new double[rates.length];
        Arrays.setAll(change, b -> (mu - boundDuals[b] * rates[b]) / point.slacks[b] - boundDuals[b]);
        boundDuals = Vectors.along(boundDuals, longestStep(boundDuals, change), change);
        for (int i = 0; i < m; i++) multipliers[i] += step * direction[n + i];
        point = trial;
        lastStep = step;
        for (int b = 0; b < rates.length; b++) {
            double central = mu / point.slacks[b];
            boundDuals[b] = Math.max(central / DUAL_DRIFT, Math.min(boundDuals[b], central * DUAL_DRIFT));
        }
        return true;
    }
}
