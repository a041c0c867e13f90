package dev.farkas.benchmarks.factorisation;

import dev.farkas.benchmarks.factorisation.Step.Direction;
import dev.farkas.benchmarks.harness.Unmeasured;
import dev.farkas.simplex.part.WorkVector;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * What an untimed replay shows of a factorisation. No certificate checks a replay, so this does: a wrong part is not
 * timed.
 *
 * @param factorisations how often it factorised
 * @param fill the numbers that it stored for each non-zero of the basis, over all pivots; 0 if it does not say
 * @param residual the largest error of a solve, as a share of the largest term of its equations, or of 1 if that is
 *     more
 */
record Audit(long factorisations, double fill, double residual) {
    /** Sound factorisations stay many digits below this, even on ill-conditioned bases. */
    private static final double WORST_RESIDUAL = 1e-4;

    static Audit of(Replay replay, List<Step> steps, Duration timeLimit) throws Unmeasured {
        double stored = 0;
        double given = 0;
        double residual = 0;
        for (Step step : steps) {
            try {
                replay.perform(step);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError crash) {
                throw new Unmeasured("failed: " + crash);
            }
            if (step instanceof Step.Solve solve) residual = Math.max(residual, residual(replay, solve));
            if (step instanceof Step.Update) {
                stored += (double) replay.storedNumbers();
                given += replay.basis().stream()
                        .mapToInt(column -> column.indices.length)
                        .sum();
            }
            if (!(residual <= WORST_RESIDUAL)) {
                throw new Unmeasured(String.format(Locale.ROOT, "wrong: a solve has a residual of %.0e", residual));
            }
            Duration used = Duration.ofNanos(replay.factorising.nanos + replay.solving.nanos + replay.updating.nanos);
            if (used.compareTo(timeLimit) > 0) throw Unmeasured.past(timeLimit);
        }
        return new Audit(replay.factorising.calls, stored / given, residual);
    }

    private static double residual(Replay replay, Step.Solve solve) {
        boolean transposed = solve.direction() == Direction.TRANSPOSED || solve.direction() == Direction.LEAVING;
        WorkVector solution = replay.solution(solve);
        double[] error = new double[solution.size()];
        double largest = 1;
        for (int k = 0; k < solve.side().indices.length; k++) error[solve.side().indices[k]] = -solve.side().values[k];
        for (int place = 0; place < error.length; place++) {
            SparseVector column = replay.basis().get(place);
            for (int k = 0; k < column.indices.length; k++) {
                int row = column.indices[k];
                double term = column.values[k] * solution.get(transposed ? row : place);
                error[transposed ? place : row] += term;
                largest = Math.max(largest, Math.abs(term));
            }
        }
        double worst = 0;
        for (double value : error) worst = Math.max(worst, Math.abs(value));
        return worst / largest;
    }
}
