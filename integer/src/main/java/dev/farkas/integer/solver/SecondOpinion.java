package dev.farkas.integer.solver;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.search.NoLazyConstraints;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.StartingPoint;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Result;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import dev.farkas.solve.SolveException;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Has the exact search decide a program where {@link FarVariables} casts doubt on the floating-point one. */
final class SecondOpinion {
    private final LinearProgram program;
    private final Run run;
    private final long nodes;
    private @Nullable RealVector best;

    private SecondOpinion(LinearProgram program, @Nullable RealVector best, Run run) {
        this.program = program;
        this.best = best;
        this.run = run;
        nodes = run.lastProgress().map(progress -> progress.nodes().orElse(0)).orElse(0L);
    }

    /** Returns what a search has found if that can be trusted, and otherwise what the exact search finds. */
    static LinearCertificate on(LinearCertificate found, LinearProgram program, Run run) {
        if (found.claim() == Status.LIMIT) return found;
        return new SecondOpinion(program, found.values().orElse(null), run).review(found);
    }

    private LinearCertificate review(LinearCertificate found) {
        try {
            OptionalInt far = new FarVariables(program).find(best, run);
            if (far.isEmpty()) return found;
            report(0, Double.NaN);
            if (NoLazyConstraints.isReplaced(run.configuration()) || !run.fallBack("exact arithmetic")) {
                throw new SolveException(program.variableNames().get(far.getAsInt())
                        + " has a tiny coefficient and can go so far that rounding leaves the verdict open;"
                        + " give it bounds");
            }
            return decide();
        } catch (LimitException limit) {
            report(0, Double.NaN);
            if (best == null) throw limit;
            return new LinearCertificate.Feasible(best);
        }
    }

    private LinearCertificate decide() {
        Result<LinearCertificate> exact = run.solve(program, this::exactSettings);
        String cause = exact.message().orElse("");
        if (exact.status() == Status.FAILED) throw new SolveException(cause);
        LinearCertificate verdict = exact.certificate().orElse(null);
        if (verdict instanceof LinearCertificate.Unbounded unbounded) {
            report(exact.nodes().orElse(0), Double.NaN);
            return new LinearCertificate.Unbounded(asAsked(unbounded.point()), asAsked(unbounded.ray()));
        }
        exact.certificate().flatMap(LinearCertificate::values).ifPresent(this::offer);
        boolean ended = exact.status() != Status.LIMIT;
        report(exact.nodes().orElse(0), ended ? objective(best) : exact.bound().orElse(Double.NaN));
        if (best != null) {
            return ended ? new LinearCertificate.IntegerOptimal(best) : new LinearCertificate.Feasible(best);
        }
        if (ended) return new LinearCertificate.IntegerInfeasible();
        throw new LimitException(cause);
    }

    /** The user's options are left out, since most of them are for parts that the exact search lacks. */
    private Settings exactSettings(Settings inherited) {
        Settings exact = Settings.defaults()
                .withRegistry(inherited.registry())
                .withAlgorithm(BranchAndCut::new)
                .withPrecision(Precision.EXACT)
                .withSeed(run.configuration().seed())
                .with(IntegerOptions.HEURISTICS, List.of())
                .with(
                        IntegerOptions.NODE_LIMIT,
                        Math.max(1, run.configuration().get(IntegerOptions.NODE_LIMIT) - nodes));
        return best == null ? exact : exact.withStart(new StartingPoint(best));
    }

    /** The first search's point may stay the better one, as it can use the tolerance. */
    private void offer(RealVector point) {
        if (best == null || program.sense().sign() * (objective(point) - objective(best)) < 0) best = asAsked(point);
    }

    private RealVector asAsked(RealVector exact) {
        return run.precision() == Precision.EXACT ? exact : RealVector.of(exact.toArray());
    }

    private double objective(@Nullable RealVector point) {
        if (point == null) return Double.NaN;
        double sum = program.constant().doubleValue();
        for (int j = 0; j < point.size(); j++) sum += program.costs().get(j) * point.get(j);
        return sum;
    }

    private void report(long moreNodes, double bound) {
        run.reportSearch("proof", nodes + moreNodes, 0, objective(best), bound);
    }
}
