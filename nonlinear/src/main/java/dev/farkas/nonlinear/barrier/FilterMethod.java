package dev.farkas.nonlinear.barrier;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The interior-point method for a general program: barrier iterations, and restoration when they are stuck. */
final class FilterMethod {
    private static final int MOST_ITERATIONS = 3000;
    private static final double FIRST_MU = 0.1;
    private static final double TOLERANCE = 1e-8;

    /** After so many iterations in a row with an error below this, rounding is taken to allow no better. */
    private static final double ACCEPTABLE = 1e-6;

    private static final int PATIENCE = 12;

    private final Run run;
    private final Referee referee;
    private final SlackForm form;
    private final BarrierIteration main;
    private int iterations;
    private int crawls;

    FilterMethod(Tape tape, double loosening, Referee referee, Run run) {
        this.run = run;
        this.referee = referee;
        form = new SlackForm(tape, loosening);
        main = new BarrierIteration(form, form.start(), FIRST_MU, run.budget());
    }

    NonlinearCertificate solve() {
        main.estimateMultipliers();
        int acceptable = 0;
        int unblockings = 0;
        while (true) {
            double error = main.error(0);
            report("barrier", main.point, main, error);
            acceptable = error <= ACCEPTABLE ? acceptable + 1 : 0;
            if ((error <= TOLERANCE && hasNoGap()) || acceptable >= PATIENCE) {
                NonlinearCertificate verdict = verdict();
                if (verdict != null) return verdict;
            }
            main.lowerBarrier();
            startIteration();
            if (main.step() && !isCrawling()) continue;
            NonlinearCertificate verdict = verdict();
            if (verdict != null) return verdict;
            if (Vectors.largest(main.point.rows) > TOLERANCE / 100) {
                verdict = restore();
                if (verdict != null) return verdict;
            } else if (unblockings++ < PATIENCE) {
                main.filter.clear();
                main.mu = Math.max(10 * main.mu, TOLERANCE);
                main.estimateMultipliers();
            } else {
                throw referee.stuck("the line search found no acceptable step");
            }
        }
    }

    /** Tells whether so many steps in a row have been short, far from feasibility, that restoration will do better. */
    private boolean isCrawling() {
        crawls = main.lastStep < 1e-3 && Vectors.largest(main.point.rows) > 1e-2 ? crawls + 1 : 0;
        if (crawls < 2 * PATIENCE) return false;
        crawls = 0;
        return true;
    }

    private boolean hasNoGap() {
        double gap = Vectors.dot(main.boundDuals, main.point.slacks);
        return gap <= TOLERANCE * Math.max(form.objectiveScale(), Math.abs(main.point.objective));
    }

    private @Nullable NonlinearCertificate verdict() {
        return referee.verdict(form.userPoint(main.point.x), form.userDuals(main.multipliers));
    }

    /** Lessens the violation until the filter accepts a point, or returns the proof that it cannot. */
    private @Nullable NonlinearCertificate restore() {
        run.count("restorations", 1);
        Trial stuck = main.point;
        main.filter.add(stuck, main.mu);
        double mu = Math.max(main.mu, Vectors.largest(stuck.rows));
        Restoration problem = new Restoration(form, stuck.x);
        problem.follow(mu);
        BarrierIteration inner = new BarrierIteration(problem, problem.start(stuck.rows, mu), mu, run.budget());
        Arrays.setAll(
                inner.boundDuals,
                b -> b < main.boundDuals.length
                        ? Math.min(Restoration.PENALTY, main.boundDuals[b])
                        : mu / inner.point.slacks[b]);
        for (int failures = 0; failures < PATIENCE; ) {
            if (inner.lowerBarrier()) problem.follow(inner.mu);
            inner.moveTo(inner.point.x);
            startIteration();
            boolean moved = inner.step();
            Trial reached = new Trial(form, Arrays.copyOf(inner.point.x, stuck.x.length));
            report("restoration", reached, inner, inner.error(0));
            if (reached.violation <= 0.9 * stuck.violation && main.filter.allows(reached, main.mu)) {
                resume(reached);
                return null;
            }
            if (moved && inner.error(0) > TOLERANCE) continue;
            if (Vectors.largest(reached.rows) <= TOLERANCE) {
                main.filter.clear();
                resume(reached);
                return null;
            }
            NonlinearCertificate proof =
                    referee.infeasibility(form.userPoint(reached.x), form.userDuals(inner.multipliers));
            if (proof != null) return proof;
            if (moved) continue;
            // The best p and q for this x make the restoration problem feasible again.
            failures++;
            double[] reset = problem.start(reached.rows, inner.mu);
            System.arraycopy(reached.x, 0, reset, 0, reached.x.length);
            inner.filter.clear();
            inner.moveTo(reset);
        }
        throw referee.stuck("the restoration phase could not lessen the violation");
    }

    private void resume(Trial reached) {
        main.moveTo(reached.x);
        main.multipliers = new double[form.rowCount()];
        Arrays.setAll(main.boundDuals, b -> Math.min(Restoration.PENALTY, main.mu / reached.slacks[b]));
    }

    private void startIteration() {
        if (iterations++ == MOST_ITERATIONS) throw run.budget().stop(MOST_ITERATIONS + " iterations gave no verdict");
        run.budget().startIteration();
    }

    private void report(String phase, Trial point, BarrierIteration state, double error) {
        referee.visit(
                phase,
                form.userPoint(point.x),
                point.objective / form.objectiveScale(),
                Vectors.largest(point.rows),
                () -> String.format(Locale.ROOT, "error %.2e  mu %.2e  step %.2e", error, state.mu, state.lastStep));
    }
}
