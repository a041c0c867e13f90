package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.TableauOptions;
import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.grid.Grid;
import dev.farkas.simplex.tableau.TableauMethod;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The algorithm {@code tableau}. */
public final class TableauSolver extends LinearSolver {
    @Override
    public String name() {
        return "tableau";
    }

    @Override
    public String description() {
        return "the textbook simplex method on a dense tableau, for small models";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                TableauOptions.START,
                TableauOptions.PRICING,
                TableauOptions.RATIO_TEST,
                TableauOptions.PRESOLVE,
                TableauOptions.SCALING,
                TableauOptions.PERTURBATION,
                SimplexOptions.SAFEGUARDS,
                SimplexOptions.STALL_SWITCH);
    }

    @Override
    public Optional<String> whyNot(String key) {
        return Optional.ofNullable(
                switch (key) {
                    case "factorisation" ->
                        "it keeps the whole tableau, so there is no basis to factorise; try revised";
                    case "crash" -> "it starts from slack and artificial variables; try revised";
                    case "shifting" -> "it never shifts a bound";
                    default -> null;
                });
    }

    @Override
    LinearCertificate solveVetted(LinearProgram program, Run run) {
        Grid.requireFits(program.rowCount(), program.variableCount(), run.precision());
        TableauMethod method = new TableauMethod(program, run.precision(), run);
        Basis start = run.givenStart(Basis.class).orElseGet(() -> Rehearsal.basis(program, run));
        LinearCertificate certificate = solve(method, program, start, run);
        boolean passes = certificate != null && run.check(program, certificate).passed();
        if (certificate != null
                && passes
                && (certificate.isExact() || !Fragility.isFragile(Lp.of(program), certificate))) {
            return certificate;
        }
        if (!run.fallBack("exact arithmetic")) {
            if (certificate != null) return certificate;
            throw new SolveException("rounding keeps the tableau from a verdict; try --exact, or scaling=on");
        }
        return new Pipeline(program, Method.PRIMAL, run).proveFrom(method.basis());
    }

    private static @Nullable LinearCertificate solve(
            TableauMethod method, LinearProgram program, @Nullable Basis start, Run run) {
        try {
            return method.solve(start);
        } catch (LimitException limit) {
            if (!method.hasFeasiblePoint()) throw limit;
            LinearCertificate point = new LinearCertificate.Feasible(method.point());
            if (!run.check(program, point).passed()) throw limit;
            return point;
        } finally {
            run.attach(method.basis());
            if (method.redundantEquations() > 0) run.count("redundant_equations", method.redundantEquations());
        }
    }
}
