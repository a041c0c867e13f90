package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Configuration;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.engine.Witness;
import dev.farkas.simplex.exact.ExactFinish;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.simplex.presolve.Presolve;
import dev.farkas.simplex.presolve.Presolved;
import dev.farkas.simplex.presolve.Removed;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve, from the user's program to a certificate that passes the check: presolve, simplex, postsolve, and ever
 * more drastic attempts if the certificate fails.
 */
final class Pipeline {
    private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);

    /** The method works at the first level, and goes on to the next while its answer is in any doubt. */
    private static final List<Tolerances> LEVELS = List.of(
            Tolerances.STANDARD,
            Tolerances.TIGHT,
            new Tolerances(1e-11, 1e-11, 1e-12),
            new Tolerances(1e-13, 1e-13, 1e-13));

    /** A point that violates a scaled bound by more may belong to a program that is only just infeasible. */
    private static final double CLEAN_PRIMAL = 1e-11;

    /** Reduced costs that are wrong by more can leave the objective wrong in its seventh digit. */
    private static final double CLEAN_DUAL = 1e-9;

    /** Shares of the largest entry below which those of a Farkas proof or ray are tried as zero. */
    private static final double[] NOISE = {1e-14, 1e-22, 1e-10};

    /** Up to this many non-zeros, exact arithmetic costs little enough to be the first resort. */
    private static final int CHEAPLY_EXACT = 20_000;

    private final LinearProgram program;
    private final Run run;
    private final Configuration options;
    private final Lp lp;
    /** The method that was asked for, unless the other has won a race. */
    private Method method;

    /** The engine at work, and the way from its solutions to those of the whole program. */
    private @Nullable Simplex engine;

    private UnaryOperator<Solution> postsolve = UnaryOperator.identity();
    private @Nullable Removed removed;
    private boolean earlierRejections;
    private String lastFault = "rounding keeps the simplex method from a verdict";

    /** The best that the doubles have come to on the whole program. */
    private Reached reached = new Reached(Verdict.STUCK, new Status[0], null);

    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Reached(
            Verdict verdict, Status[] basis, @Nullable Witness witness) {}

    Pipeline(LinearProgram program, Method method, Run run) {
        this.program = program;
        this.method = method;
        this.run = run;
        options = run.configuration();
        lp = Lp.of(program);
    }

    LinearCertificate solve() {
        try {
            LinearCertificate certificate = firstAttempt();
            if (certificate == null) certificate = tryHarder();
            if (run.precision() == Precision.EXACT) return proveExactly();
            if (certificate != null && !isInDoubt(certificate)) return certificate;
            if (fallBack("exact arithmetic")) return proveExactly();
            if (certificate == null) throw new SolveException(lastFault);
            return certificate;
        } catch (LimitException limit) {
            if (engine == null) throw limit;
            Solution known = postsolve.apply(engine.interruptedSolution());
            attachBasis(known.status);
            LinearCertificate point = new LinearCertificate.Feasible(RealVector.of(known.point));
            if (run.precision() == Precision.EXACT || !passes(point)) throw limit;
            return point;
        }
    }

    /** Returns what presolve has removed, if it has run. */
    Optional<Removed> removed() {
        return Optional.ofNullable(removed);
    }

    /** After pivots too small to trust, a proof that there is no optimum may have taken one of them for zero. */
    private boolean isInDoubt(LinearCertificate certificate) {
        boolean rough = earlierRejections || (engine != null && engine.hasRejectedPivots());
        return (rough
                        && !(certificate instanceof LinearCertificate.Optimal)
                        && lp.columns.entryCount() <= CHEAPLY_EXACT)
                || Fragility.isFragile(lp, certificate);
    }

    private @Nullable LinearCertificate firstAttempt() {
        boolean scale = options.get(SimplexOptions.SCALING);
        Optional<Basis> given = run.givenStart(Basis.class);
        if (given.isPresent()) return solveWhole(Statuses.of(given.get().adaptedTo(program)), method, scale);
        if (options.get(SimplexOptions.PRESOLVE)) return solvePresolved(scale);
        Status[] first = headStart(lp, UnaryOperator.identity());
        return solveWhole(first, method, scale);
    }

    private @Nullable LinearCertificate solvePresolved(boolean scale) {
        Presolved presolved = Presolve.reduce(lp, run.budget());
        removed = presolved.removed();
        Status[] first = headStart(presolved.reduced(), presolved::postsolve);
        Simplex small = start(presolved.reduced(), first, method, scale, presolved::postsolve);
        Verdict verdict = small.solve(method, Tolerances.STANDARD, Long.MAX_VALUE);
        Solution solution = small.solution();
        if (verdict == Verdict.OPTIMAL && !isClean(small)) {
            verdict = polish(small, method, Tolerances.TIGHT);
            solution = small.solution();
        }
        solution = presolved.postsolve(solution);
        if (verdict == Verdict.OPTIMAL && isClean(small)) {
            reach(verdict, solution, null);
            LinearCertificate optimal = optimal(solution);
            if (passes(optimal)) return optimal;
        }
        // The postsolved basis is a few pivots at most from the same verdict on the whole program, with its proof.
        return solveWhole(solution.status, method, scale);
    }

    private Status @Nullable [] headStart(Lp problem, UnaryOperator<Solution> back) {
        HeadStart found = HeadStart.of(problem, method, run, (simplex, toProblem) -> {
            engine = simplex;
            postsolve = solution -> back.apply(toProblem.apply(solution));
        });
        method = found.method();
        return found.basis();
    }

    private @Nullable LinearCertificate tryHarder() {
        if (engine != null) engine.blameFactorisationIfWrong();
        // A failure shows that the program is ill-conditioned, and then a retry that passes may do so by luck.
        if (lp.columns.entryCount() <= CHEAPLY_EXACT) return null;
        LinearCertificate certificate = null;
        boolean scale = options.get(SimplexOptions.SCALING);
        if (engine != null && fallBack(method == Method.DUAL ? "the primal method" : "the dual method")) {
            certificate = solveWhole(engine.basis(), method.other(), scale);
        }
        if (certificate == null && engine != null && fallBack(scale ? "no scaling" : "scaling")) {
            certificate = solveWhole(engine.basis(), method, !scale);
        }
        if (certificate == null && options.get(SimplexOptions.PRESOLVE) && fallBack("a restart without presolve")) {
            certificate = solveWhole(null, method, scale);
        }
        return certificate;
    }

    /** Goes straight to the exact finish, from a basis that another method has found. */
    LinearCertificate proveFrom(Basis basis) {
        Simplex mender = new Simplex(lp, true, run);
        mender.setBasis(Statuses.of(basis));
        reach(Verdict.STUCK, mender.solution(), null);
        return proveExactly();
    }

    private LinearCertificate proveExactly() {
        ExactFinish finish = new ExactFinish(program, reached.basis, run);
        boolean scale = options.get(SimplexOptions.SCALING);
        LinearCertificate proof =
                finish.prove(reached.verdict, reached.witness, method, () -> new Simplex(lp, scale, run));
        attachBasis(finish.basis());
        return proof;
    }

    private boolean fallBack(String name) {
        LOG.debug("{}; turning to {}", lastFault, name);
        return run.fallBack(name);
    }

    /** Solves the program as given. A point that passes the check is kept in reserve while the verdict is in doubt. */
    private @Nullable LinearCertificate solveWhole(Status @Nullable [] basis, Method first, boolean scale) {
        Simplex whole = start(lp, basis, first, scale, UnaryOperator.identity());
        LinearCertificate reserve = null;
        Verdict verdict = Verdict.STUCK;
        for (Tolerances level : LEVELS) {
            verdict =
                    verdict == Verdict.OPTIMAL ? polish(whole, first, level) : whole.solve(first, level, limit(level));
            Solution solution = whole.solution();
            LinearCertificate certificate = certify(verdict, solution, whole);
            if (certificate == null && reserve != null) break;
            reach(verdict, solution, whole.witness());
            if (certificate == null) continue;
            boolean clean = verdict == Verdict.OPTIMAL ? isClean(whole) : whole.primalViolation() <= CLEAN_PRIMAL;
            if (verdict == Verdict.INFEASIBLE || clean) return certificate;
            reserve = certificate;
        }
        return reserve;
    }

    /** Goes on from a basis that is optimal at a looser level, with the method that suits what is left to mend. */
    private Verdict polish(Simplex simplex, Method preferred, Tolerances level) {
        boolean primalFeasible = simplex.primalViolation() <= level.primal();
        boolean dualFeasible = simplex.dualViolation() <= level.dual();
        if (primalFeasible && dualFeasible) return Verdict.OPTIMAL;
        Method suited = primalFeasible ? Method.PRIMAL : dualFeasible ? Method.DUAL : preferred;
        boolean turn = suited != preferred && run.fallBack(primalFeasible ? "primal clean-up" : "dual clean-up");
        return simplex.solve(turn ? suited : preferred, level, limit(level));
    }

    /** At a tight level a method may chase rounding errors for ever, so there it gets only so many iterations. */
    private long limit(Tolerances level) {
        return level.equals(Tolerances.STANDARD) ? Long.MAX_VALUE : 1000 + 2L * (lp.rowCount + lp.columnCount);
    }

    private Simplex start(
            Lp problem, Status @Nullable [] basis, Method first, boolean scale, UnaryOperator<Solution> back) {
        Simplex simplex = new Simplex(problem, scale, run);
        if (basis != null) {
            simplex.setBasis(basis);
        } else if (options.get(SimplexOptions.CRASH)) {
            simplex.crash(first);
        }
        earlierRejections |= engine != null && engine.hasRejectedPivots();
        engine = simplex;
        postsolve = back;
        return simplex;
    }

    private static boolean isClean(Simplex simplex) {
        return simplex.primalViolation() <= CLEAN_PRIMAL && simplex.dualViolation() <= CLEAN_DUAL;
    }

    /** Returns a certificate for the verdict that passes the check, if there is one. */
    private @Nullable LinearCertificate certify(Verdict verdict, Solution solution, Simplex simplex) {
        if (verdict == Verdict.STUCK) return null;
        if (verdict == Verdict.OPTIMAL) {
            LinearCertificate optimal = optimal(solution);
            return passes(optimal) ? optimal : null;
        }
        for (double noise : NOISE) {
            LinearCertificate certificate = verdict == Verdict.INFEASIBLE
                    ? new LinearCertificate.Infeasible(RealVector.of(simplex.multipliers(noise)))
                    : new LinearCertificate.Unbounded(RealVector.of(solution.point), RealVector.of(simplex.ray(noise)));
            if (passes(certificate)) return certificate;
        }
        return null;
    }

    private LinearCertificate optimal(Solution solution) {
        double[] duals = solution.duals.clone();
        for (int i = 0; i < duals.length; i++) duals[i] *= program.sense().sign();
        return new LinearCertificate.Optimal(RealVector.of(solution.point), RealVector.of(duals));
    }

    private boolean passes(LinearCertificate certificate) {
        Check check = run.precision() == Precision.TOLERANCE
                ? run.check(program, certificate)
                : program.check(certificate, Precision.TOLERANCE);
        if (!check.passed()) {
            lastFault = "the check rejected the claim " + certificate.claim() + ": " + check;
            LOG.debug(lastFault);
        }
        return check.passed();
    }

    private void reach(Verdict verdict, Solution solution, @Nullable Witness witness) {
        reached = new Reached(verdict, solution.status, witness);
        attachBasis(solution.status);
    }

    private void attachBasis(Status[] status) {
        run.attach(Statuses.toBasis(program, status));
    }
}
