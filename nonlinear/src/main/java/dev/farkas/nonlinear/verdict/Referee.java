package dev.farkas.nonlinear.verdict;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearCertificate.CrossedBounds;
import dev.farkas.nlp.NonlinearCertificate.Kkt;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.Iterates;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What all methods share: reporting their iterates, and finding the strongest claim that the checker accepts. */
public final class Referee {
    /** An iterate beyond the first, or an objective below the second, is taken for a sign that there is no optimum. */
    private static final double FAR = 1e20;

    private static final double DEEP = -1e60;
    private static final int MOST_RECORDED = 10_000;
    private static final int FEW_VARIABLES = 10;
    /** The multiplier of a slack row is never quite 0 on a barrier's path. Those below this are tried as 0. */
    private static final double NEGLIGIBLE = 1e-8;
    /** A more accurate point may earn a stronger claim, so this many merely stationary ones are turned down. */
    private static final int SECOND_CHANCES = 3;

    private final NonlinearProgram program;
    private final Run run;
    private final List<RealVector> path = new ArrayList<>();
    private double[] last;
    private String lastFault = "";
    private @Nullable NonlinearCertificate reserve;
    private int turnedDown;
    private boolean soughtProof;

    public Referee(NonlinearProgram program, Run run) {
        this.program = program;
        this.run = run;
        last = program.start().toArray();
    }

    /**
     * Runs a method, unless bounds cross. If it fails, the answer is a stationary point that it passed, or a proof that
     * there is no optimum. If a limit stops it at a feasible point, that point is the answer.
     */
    NonlinearCertificate oversee(Supplier<NonlinearCertificate> method) {
        if (run.precision() == Precision.EXACT) throw new UsageException("a nonlinear program has no exact answer");
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.lower().get(j) > program.upper().get(j)) return new CrossedBounds(false, j);
        }
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.rowLower().get(i) > program.rowUpper().get(i)) return new CrossedBounds(true, i);
        }
        try {
            return outcome(method);
        } catch (LimitException limit) {
            if (reserve != null) return reserve;
            NonlinearCertificate point = new NonlinearCertificate.Feasible(RealVector.of(last));
            if (passes(point)) return point;
            throw limit;
        } finally {
            if (!path.isEmpty()) run.attach(new Iterates(path));
        }
    }

    private NonlinearCertificate outcome(Supplier<NonlinearCertificate> method) {
        try {
            NonlinearCertificate found = method.get();
            return found.claim() == Status.LOCALLY_INFEASIBLE
                    ? proofOfNoOptimum().orElse(found)
                    : found;
        } catch (SolveException failure) {
            if (reserve != null && !(failure instanceof Divergence)) return reserve;
            return proofOfNoOptimum().orElseThrow(() -> failure);
        }
    }

    /** Asks the simplex method, once, to show that the program is infeasible or unbounded. */
    public Optional<NonlinearCertificate> proofOfNoOptimum() {
        if (soughtProof) return Optional.empty();
        soughtProof = true;
        return SimplexHelper.candidates(program, last, run).stream()
                .filter(this::passes)
                .findFirst();
    }

    /** Reports an iterate, with its objective as a minimisation has it, and more words for a trace. */
    public void visit(String phase, double[] point, double objective, double violation, Supplier<String> detail) {
        double own = program.sense().sign() * objective + 0.0;
        run.report(phase, own, violation);
        if (run.isTracing()) {
            String at = point.length <= FEW_VARIABLES ? "  at " + brief(point) : "";
            run.trace(String.format(
                    Locale.ROOT,
                    "%4d %s: objective %.10g  violation %.2e  %s%s",
                    run.budget().iterations(),
                    phase,
                    own,
                    violation,
                    detail.get(),
                    at));
        }
        double size = Vectors.largest(point);
        if (Double.isFinite(size)) last = point;
        if (!(size < FAR) || objective < DEEP) throw new Divergence();
        if (point.length <= FEW_VARIABLES && path.size() < MOST_RECORDED) path.add(RealVector.of(point));
    }

    /** Returns the first numbers of a vector, for a trace. */
    public static String brief(double[] vector) {
        return Arrays.stream(vector)
                .limit(FEW_VARIABLES)
                .mapToObj(value -> String.format(Locale.ROOT, "%.6g", value + 0.0))
                .collect(Collectors.joining(", ", "(", vector.length > FEW_VARIABLES ? ", ...)" : ")"));
    }

    /** Returns the verdict for a point and the duals of a minimisation, or null if the method should go on. */
    public @Nullable NonlinearCertificate verdict(double[] point, double[] duals) {
        NonlinearCertificate claim = strongest(point, duals);
        if (claim == null || claim.claim() != Status.STATIONARY) return claim;
        reserve = claim;
        return turnedDown++ < SECOND_CHANCES ? null : claim;
    }

    /** Returns the strongest claim that passes for a point and the duals of a minimisation, if any does. */
    public @Nullable Kkt strongest(double[] point, double[] duals) {
        RealVector x = RealVector.of(point);
        RealVector all = signed(duals, program.sense().sign(), 0);
        RealVector large = signed(duals, program.sense().sign(), NEGLIGIBLE);
        for (RealVector y : large.equals(all) ? List.of(all) : List.of(large, all)) {
            Kkt optimal = new Kkt(Status.OPTIMAL, x, y);
            if (passes(optimal)) return optimal;
        }
        Kkt stationary = new Kkt(Status.STATIONARY, x, all);
        if (!passes(stationary)) return null;
        Kkt local = new Kkt(Status.LOCALLY_OPTIMAL, x, all);
        return passes(local) ? local : stationary;
    }

    /** Returns the claim of local infeasibility, if it passes. */
    public @Nullable NonlinearCertificate infeasibility(double[] point, double[] weights) {
        RealVector scaled = signed(Vectors.scaled(1 / Vectors.largest(weights), weights), 1, 0);
        NonlinearCertificate claim = new Kkt(Status.LOCALLY_INFEASIBLE, RealVector.of(point), scaled);
        return passes(claim) ? claim : null;
    }

    private RealVector signed(double[] duals, int sign, double negligible) {
        RealVector.Builder signed = RealVector.builder();
        for (int i = 0; i < duals.length; i++) {
            boolean hasSide = (duals[i] > 0 ? program.rowLower() : program.rowUpper()).isFinite(i);
            signed.add(hasSide && Math.abs(duals[i]) > negligible ? sign * duals[i] : 0);
        }
        return signed.build();
    }

    private boolean passes(NonlinearCertificate certificate) {
        Check check = run.check(program, certificate);
        lastFault = check.passed() ? "" : "; at the last point that was checked, " + check;
        return check.passed();
    }

    /** Returns the failure of a method that can go no further. */
    public SolveException stuck(String cause) {
        return new SolveException(cause + lastFault);
    }
}
