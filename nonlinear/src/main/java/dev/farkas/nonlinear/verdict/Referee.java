package dev.farkas.nonlinear.verdict;

import dev.farkas.nlp.NonlinearCertificate;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What all methods share: reporting their iterates, and finding the strongest claim that the checker accepts. */
public final class Referee {
    /** An iterate beyond this is taken for a sign that there is no optimum. */
    private static final double DIVERGENCE = 1e20;

    private static final int MOST_RECORDED = 10_000;
    private static final int FEW_VARIABLES = 10;

    /** The multiplier of a slack row is never quite 0 on a barrier's path. Those below this are tried as 0. */
    private static final double NEGLIGIBLE = 1e-8;

    private final NonlinearProgram program;
    private final Run run;
    private final List<RealVector> path = new ArrayList<>();
    private double @Nullable [] last;
    private String lastFault = "";

    public Referee(NonlinearProgram program, Run run) {
        this.program = program;
        this.run = run;
    }

    /** Runs a method, unless bounds cross. If a limit stops it at a feasible point, that point is the answer. */
    public NonlinearCertificate oversee(Supplier<NonlinearCertificate> method) {
        if (run.precision() == Precision.EXACT) throw new UsageException("a nonlinear program has no exact answer");
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.lower().get(j) > program.upper().get(j)) return new NonlinearCertificate.CrossedBounds(false, j);
        }
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.rowLower().get(i) > program.rowUpper().get(i)) return new NonlinearCertificate.CrossedBounds(true, i);
        }
        try {
            return method.get();
        } catch (LimitException limit) {
            if (last == null) throw limit;
            NonlinearCertificate point = new NonlinearCertificate.Feasible(RealVector.of(last));
            if (passes(point)) return point;
            throw limit;
        } finally {
            if (!path.isEmpty()) run.attach(new Iterates(path));
        }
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
                    run.budget().iterations(), phase, own, violation, detail.get(), at));
        }
        if (!(Vectors.largest(point) < DIVERGENCE)) {
            throw new SolveException("the iterates diverge, so the program may be unbounded");
        }
        last = point;
        if (point.length <= FEW_VARIABLES && path.size() < MOST_RECORDED) path.add(RealVector.of(point));
    }

    /** Returns the first numbers of a vector, for a trace. */
    public static String brief(double[] vector) {
        return Arrays.stream(vector)
                .limit(FEW_VARIABLES)
                .mapToObj(value -> String.format(Locale.ROOT, "%.6g", value + 0.0))
                .collect(Collectors.joining(", ", "(", vector.length > FEW_VARIABLES ? ", ...)" : ")"));
    }

    /** Returns the strongest claim that passes for a point and the duals of a minimisation, if any does. */
    public @Nullable NonlinearCertificate verdict(double[] point, double[] duals) {
        RealVector x = RealVector.of(point);
        RealVector all = signed(duals, program.sense().sign(), 0);
        RealVector large = signed(duals, program.sense().sign(), NEGLIGIBLE);
        for (RealVector y : large.equals(all) ? List.of(all) : List.of(large, all)) {
            NonlinearCertificate optimal = new NonlinearCertificate.Kkt(Status.OPTIMAL, x, y);
            if (passes(optimal)) return optimal;
        }
        NonlinearCertificate stationary = new NonlinearCertificate.Kkt(Status.STATIONARY, x, all);
        if (!passes(stationary)) return null;
        NonlinearCertificate local = new NonlinearCertificate.Kkt(Status.LOCALLY_OPTIMAL, x, all);
        return passes(local) ? local : stationary;
    }

    /** Returns the claim of local infeasibility, if it passes. */
    public @Nullable NonlinearCertificate infeasibility(double[] point, double[] weights) {
        RealVector scaled = signed(Vectors.scaled(1 / Vectors.largest(weights), weights), 1, 0);
        NonlinearCertificate claim = new NonlinearCertificate.Kkt(Status.LOCALLY_INFEASIBLE, RealVector.of(point), scaled);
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

    public boolean passes(NonlinearCertificate certificate) {
        Check check = run.check(program, certificate);
        lastFault = check.passed() ? "" : "; at the last point that was checked, " + check;
        return check.passed();
    }

    /** Returns the failure of a method that can go no further. */
    public SolveException stuck(String cause) {
        return new SolveException(cause + lastFault);
    }
}
