package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.nonlinear.Rounds;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Divergence;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One solve of {@link AugmentedLagrangian}. Each round minimises the penalised function, and then moves the multipliers
 * to the forces that are left.
 */
final class MultiplierMethod {
    private static final int MOST_ROUNDS = 100;
    private static final double MOST_PENALTY = 1e16;
    /** The penalty grows by this factor after a round that leaves over {@link #ENOUGH} of the error in the rows. */
    private static final double GROWTH = 10;

    private static final double ENOUGH = 0.25;
    /** A row that is steeper than this at the start is scaled down. */
    private static final double STEEPEST = 10;

    private final Referee referee;
    private final Run run;
    private final List<Rounds.Round> rounds;
    private final Tape tape;
    private final Penalised function;
    private final Descent descent;
    private final double[] weights;
    private double penalty;

    MultiplierMethod(Tape tape, Referee referee, Run run, List<Rounds.Round> rounds) {
        this.referee = referee;
        this.run = run;
        this.rounds = rounds;
        this.tape = tape;
        NonlinearProgram program = tape.program;
        function = new Penalised(tape, referee, "descent", run.budget());
        NonlinearOptions.Method method = run.configuration().get(NonlinearOptions.METHOD);
        descent = new Descent(function, program.start().toArray(), method, tape, run);
        penalty = run.configuration().get(AugmentedLagrangian.PENALTY);
        weights = Vectors.filled(program.rowCount(), 1);
        for (int k = 0; k < tape.jacobian.size(); k++) {
            double scale = STEEPEST / tape.jacobian.value[k];
            weights[tape.jacobian.row[k]] = Math.min(weights[tape.jacobian.row[k]], scale * scale);
        }
    }

    NonlinearCertificate solve() {
        double lastError = Double.POSITIVE_INFINITY;
        double tolerance = 1e-4;
        while (rounds.size() < MOST_ROUNDS && penalty <= MOST_PENALTY) {
            if (!minimise(tolerance)) continue;
            double error = endRound();
            NonlinearCertificate verdict = verdict(error, lastError);
            if (verdict != null) return verdict;
            if (error > ENOUGH * lastError && error > Descent.TOLERANCE / 100) penalty *= GROWTH;
            lastError = error;
            tolerance = Math.max(1e-13, Math.min(tolerance, error) / 10);
        }
        throw referee.stuck("the multipliers did not settle in " + rounds.size() + " rounds");
    }

    /** Tells whether the penalty was enough to give the function a minimum. If not, it is raised. */
    private boolean minimise(double tolerance) {
        double[] start = descent.point();
        Arrays.setAll(function.penalties, i -> penalty * weights[i]);
        descent.restart(start);
        try {
            descent.descend(tolerance);
            while (descent.escape()) descent.descend(tolerance);
            return true;
        } catch (Divergence divergence) {
            penalty *= GROWTH * GROWTH;
            if (penalty > MOST_PENALTY) throw divergence;
            descent.restart(start);
            return false;
        }
    }

    /** Moves the multipliers, and returns the error in feasibility and complementarity that made them move. */
    private double endRound() {
        double error = 0;
        for (int i = 0; i < weights.length; i++) {
            error = Math.max(error, Math.abs(function.forces[i] - function.multipliers[i]) / function.penalties[i]);
            function.multipliers[i] = function.forces[i];
        }
        double[] duals = Vectors.scaled(-tape.program.sense().sign(), function.forces);
        rounds.add(new Rounds.Round(penalty, tape.violation(), RealVector.of(duals)));
        if (run.isTracing()) {
            run.trace(String.format(
                    Locale.ROOT,
                    "round %d: penalty %.3g  violation %.2e  multipliers %s",
                    rounds.size(),
                    penalty,
                    tape.violation(),
                    Referee.brief(duals)));
        }
        return error;
    }

    private @Nullable NonlinearCertificate verdict(double error, double lastError) {
        double[] duals = Vectors.scaled(-1, function.forces);
        if (error <= Descent.TOLERANCE) return referee.verdict(descent.point(), duals);
        return error > 0.99 * lastError && penalty >= 1e8 ? referee.infeasibility(descent.point(), duals) : null;
    }
}
