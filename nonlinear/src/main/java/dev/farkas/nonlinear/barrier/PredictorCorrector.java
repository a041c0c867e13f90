package dev.farkas.nonlinear.barrier;

import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Mehrotra's method for a convex {@link Quadratic}. Each bound has its own slack, so the iterates need meet neither the
 * rows nor the bounds. The Newton system is regularised as by a proximal term about the iterate, which copes with free
 * variables and dependent rows and does not move the solution.
 */
final class PredictorCorrector {
    private static final int MOST_ITERATIONS = 500;

    /** An iterate is offered as the answer if its error is below the first; at the end, the best below the second. */
    private static final double TOLERANCE = 1e-9;

    private static final double ACCEPTABLE = 1e-5;
    private static final double FIRST_REGULARISATION = 1e-12;
    private static final double LEAST_REGULARISATION = 1e-22;
    private static final int MOST_CORRECTORS = 2;
    private static final double TO_BOUNDARY = 0.9995;

    /** Whoever takes the iterates, which come unscaled. */
    interface Client<C> {
        void visit(double[] x, double objective, double violation, Supplier<String> detail);

        /** Returns a certificate that passes the check, if these make one. */
        @Nullable
        C certify(double[] x, double[] multipliers);
    }

    /** An iterate or a direction. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record State(double[] x, double[] multipliers, double[] slacks, double[] duals) {}

    private final Quadratic problem;
    private final Box box;
    private final Budget budget;
    private final SaddleSystem system;
    private final int n;
    private final int m;
    private State now;
    private double primalRegularisation = FIRST_REGULARISATION;
    private double dualRegularisation = FIRST_REGULARISATION;
    private double[] imbalance = {};
    private double[] rowResidual = {};
    private double[] boundResidual = {};

    PredictorCorrector(Quadratic problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        box = problem.box;
        n = problem.cost.length;
        m = problem.side.length;
        system = new SaddleSystem(n, m, problem.hessian, problem.matrix, budget);
        system.expectQuasiDefinite();
        now = start();
    }

    /** Returns the client's certificate, or null if the method stalls, as it does where there is no optimum. */
    <C> @Nullable C solve(Client<C> client) {
        // The acceptable iterates that were each the best so far, the latest first.
        List<State> reserve = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        Stall stall = new Stall();
        for (int iteration = 0; iteration < MOST_ITERATIONS && !stall.isHopeless(); iteration++) {
            if (!(Vectors.largest(now.x) + Vectors.largest(now.multipliers) < 1e18)) break;
            double error = measure(client);
            if (error <= TOLERANCE) {
                C certificate = offer(now, client);
                if (certificate != null) return certificate;
            } else if (error <= ACCEPTABLE && error < best) {
                reserve.add(0, now);
            }
            best = Math.min(best, error);
            double violation = Vectors.largest(rowResidual);
            double residual = violation + Vectors.largest(imbalance) + mean(now.slacks, now.duals);
            stall.record(error, residual, violation);
            budget.startIteration();
            step();
        }
        for (State state : reserve.subList(0, Math.min(5, reserve.size()))) {
            C certificate = offer(state, client);
            if (certificate != null) return certificate;
        }
        return null;
    }

    private <C> @Nullable C offer(State state, Client<C> client) {
        double[] multipliers = new double[m];
        Arrays.setAll(multipliers, i -> state.multipliers[i] * problem.rowScale[i]);
        return client.certify(unscaled(state.x), multipliers);
    }

    private double[] unscaled(double[] x) {
        double[] own = new double[n];
        Arrays.setAll(own, j -> Math.max(box.lower[j], Math.min(x[j], box.upper[j])) * problem.columnScale[j]);
        return own;
    }

    /** Mehrotra's start: least-squares solutions of the primal and dual equations, shifted well inside. */
    private State start() {
        system.factorise(new double[n], 1, 1e-8);
        double[] near = new double[n];
        Arrays.setAll(near, j -> Math.max(box.lower[j], Math.min(0, box.upper[j])));
        double[] x = Arrays.copyOf(system.solve(Vectors.joined(near, problem.side)), n);
        double[] gradient = problem.cost.clone();
        problem.hessian.addSymmetricProduct(x, gradient);
        double[] multipliers =
                Arrays.copyOfRange(system.solve(Arrays.copyOf(Vectors.scaled(-1, gradient), n + m)), n, n + m);
        problem.matrix.addTransposedProduct(multipliers, gradient);
        double[] slacks = shifted(box.slacks(x));
        double[] duals = shifted(box.rates(gradient));
        double product = Vectors.dot(slacks, duals) / 2;
        double slackShift = product / Vectors.sumOfMagnitudes(duals);
        double dualShift = product / Vectors.sumOfMagnitudes(slacks);
        Arrays.setAll(slacks, b -> slacks[b] + slackShift);
        Arrays.setAll(duals, b -> duals[b] + dualShift);
        return new State(x, multipliers, slacks, duals);
    }

    private static double[] shifted(double[] values) {
        double shift = Math.max(0, -1.5 * Arrays.stream(values).min().orElse(0)) + 0.01;
        return Arrays.stream(values).map(value -> value + shift).toArray();
    }

    /** Computes the residuals, and returns the largest of the relative primal, dual and gap errors. */
    private double measure(Client<?> client) {
        double[] gradient = problem.cost.clone();
        problem.hessian.addSymmetricProduct(now.x, gradient);
        double objective = problem.offset + (Vectors.dot(gradient, now.x) + Vectors.dot(problem.cost, now.x)) / 2;
        imbalance = gradient.clone();
        problem.matrix.addTransposedProduct(now.multipliers, imbalance);
        box.subtractForces(now.duals, imbalance);
        rowResidual = Vectors.scaled(-1, problem.side);
        problem.matrix.addProduct(now.x, rowResidual);
        boundResidual = Vectors.along(box.slacks(now.x), -1, now.slacks);
        double violation = Vectors.largest(rowResidual);
        for (int b = 0; b < box.size(); b++) {
            violation = Math.max(violation, Math.abs(boundResidual[b]) / (1 + now.slacks[b]));
        }
        double primal = violation / (1 + Vectors.largest(now.x));
        double dual = Vectors.largest(imbalance) / (1 + Vectors.largest(gradient));
        double gap = (Vectors.dot(now.slacks, now.duals) + Math.abs(Vectors.dot(now.multipliers, rowResidual)))
                / Math.max(problem.costScale, Math.abs(objective));
        client.visit(
                unscaled(now.x),
                objective / problem.costScale,
                violation,
                () -> String.format(Locale.ROOT, "dual error %.2e  gap %.2e", dual, gap));
        return Math.max(gap, Math.max(primal, dual));
    }

    private static double mean(double[] slacks, double[] duals) {
        return Vectors.dot(slacks, duals) / Math.max(1, slacks.length);
    }

    private void step() {
        system.factorise(box.stiffness(now.duals, now.slacks), primalRegularisation, dualRegularisation);
        double[] targets = new double[box.size()];
        State predictor = direction(targets);
        State reached = moved(predictor, 1);
        double mu = mean(now.slacks, now.duals);
        double share = mu == 0 ? 0 : Math.min(1, mean(reached.slacks, reached.duals) / mu);
        double centre = share * share * share * mu;
        for (int b = 0; b < targets.length; b++) targets[b] = centre - predictor.slacks[b] * predictor.duals[b];
        State corrector = direction(targets);
        if (reach(corrector) < 0.5 * reach(predictor) || reach(corrector) < 0.1) {
            // A predictor that was cut short says little about the second-order term.
            double[] plain = Vectors.filled(targets.length, Math.max(centre, 0.1 * mu));
            State centred = direction(plain);
            if (reach(centred) > reach(corrector)) {
                corrector = centred;
                targets = plain;
            }
        }
        corrector = recentred(corrector, targets, centre);
        primalRegularisation = eased(primalRegularisation, Arrays.copyOf(corrector.x, n), imbalance, now.duals);
        dualRegularisation = eased(dualRegularisation, corrector.multipliers, rowResidual, now.x);

        now = moved(corrector, Math.max(0.9, Math.min(TO_BOUNDARY, 1 - 0.1 * share)));
    }

    /** Lessens a regularisation that keeps a step from removing a residual, unless that residual is only rounding. */
    private static double eased(double weight, double[] step, double[] residual, double[] terms) {
        double size = Vectors.largest(residual);
        double rounding = 1e-14 * Math.min(1e3, 1 + Vectors.largest(terms));
        boolean hinders = size > rounding && weight * Vectors.largest(step) > 0.1 * size;
        return hinders ? Math.max(LEAST_REGULARISATION, weight / 100) : weight;
    }

    /** Gondzio's correctors: they move the products that a longer step would leave far from the centre. */
    private State recentred(State first, double[] targets, double centre) {
        State best = first;
        for (int round = 0; round < MOST_CORRECTORS && reach(best) < 0.9; round++) {
            double step = Math.min(1, 1.5 * reach(best) + 0.1);
            for (int b = 0; b < targets.length; b++) {
                double product = (now.slacks[b] + step * best.slacks[b]) * (now.duals[b] + step * best.duals[b]);
                double wanted = Math.max(centre / 10, Math.min(product, 10 * centre));
                targets[b] += Math.max(wanted - product, -10 * centre);
            }
            State next = direction(targets);
            if (!(reach(next) > 1.01 * reach(best))) break;
            best = next;
        }
        return best;
    }

    /** Returns Newton's direction towards given products of slack and dual. */
    private State direction(double[] targets) {
        double[] forces = new double[targets.length];
        Arrays.setAll(forces, b -> (targets[b] - now.duals[b] * boundResidual[b]) / now.slacks[b] - now.duals[b]);
        double[] top = imbalance.clone();
        box.subtractForces(forces, top);
        double[] solution = system.solve(Vectors.scaled(-1, Vectors.joined(top, rowResidual)));
        double[] slacks = Vectors.along(box.rates(solution), 1, boundResidual);
        double[] duals = new double[targets.length];
        Arrays.setAll(duals, b -> (targets[b] - now.duals[b] * slacks[b]) / now.slacks[b] - now.duals[b]);
        return new State(solution, Arrays.copyOfRange(solution, n, n + m), slacks, duals);
    }

    private double reach(State direction) {
        return Math.min(
                1,
                Math.min(
                        Vectors.stepToZero(now.slacks, direction.slacks),
                        Vectors.stepToZero(now.duals, direction.duals)));
    }

    /** Goes a share of the way to the boundary. Only without Q may the primal and dual steps differ. */
    private State moved(State direction, double share) {
        double primal = Math.min(1, share * Vectors.stepToZero(now.slacks, direction.slacks));
        double dual = Math.min(1, share * Vectors.stepToZero(now.duals, direction.duals));
        if (problem.hessian.size() > 0) {
            primal = Math.min(primal, dual);
            dual = primal;
        }
        return new State(
                Vectors.along(now.x, primal, direction.x),
                Vectors.along(now.multipliers, dual, direction.multipliers),
                Vectors.along(now.slacks, primal, direction.slacks),
                Vectors.along(now.duals, dual, direction.duals));
    }

    /** Counts the iterations in a row that lessen none of three measures of error by a tenth. */
    private static final class Stall {
        private static final int PATIENCE = 30;

        private final double[] marks = Vectors.filled(3, Double.POSITIVE_INFINITY);
        private int length;

        void record(double... errors) {
            length++;
            for (int k = 0; k < marks.length; k++) {
                if (!(errors[k] < 0.9 * marks[k])) continue;
                marks[k] = errors[k];
                length = 0;
            }
        }

        boolean isHopeless() {
            return length >= PATIENCE;
        }
    }
}
