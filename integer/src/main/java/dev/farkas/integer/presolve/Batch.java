package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Elimination;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Variables;
import dev.farkas.integer.oversight.Misuse;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the {@link Reductions} of one step, and makes the model that they leave. */
final class Batch implements Reductions {
    private record Substitution(int variable, double constant, Terms terms) {}

    private final Mip mip;
    private final boolean mayRemovePoints;
    private final Budget budget;
    private final Variables variables;
    private final @Nullable Constraint[] rows;
    private final List<Substitution> substitutions = new ArrayList<>();
    private final BitSet substituted = new BitSet();
    private boolean infeasible;
    private int changes;

    Batch(Mip mip, boolean mayRemovePoints, Budget budget) {
        this.mip = mip;
        this.mayRemovePoints = mayRemovePoints;
        this.budget = budget;
        variables = mip.variables();
        rows = mip.rows().toArray(Constraint[]::new);
    }

    int changes() {
        return changes;
    }

    /** Returns the reduced model, or null if it has no feasible point. */
    @Nullable
    Mip apply() {
        if (infeasible) return null;
        budget.checkpoint(20L * (mip.entryCount() + mip.variableCount()));
        WideRows wide = new WideRows(mip);
        int[] kept = IntStream.range(0, variables.count())
                .filter(j -> !substituted.get(j) && (lower(j) < upper(j) || !wide.release(j, lower(j))))
                .toArray();
        double[] constants = variables.lower.clone();
        substitutions.forEach(step -> constants[step.variable] = step.constant);
        Elimination elimination = new Elimination(mip, kept, constants);
        for (int k = substitutions.size() - 1; k >= 0; k--) {
            elimination.define(substitutions.get(k).variable, substitutions.get(k).terms);
        }
        boolean allKept = kept.length == variables.count();
        List<Constraint> left = new ArrayList<>();
        for (Constraint old : rows) {
            if (old == null) continue;
            Constraint row = allKept ? old : elimination.forward(old);
            if (row.terms().size() > 0) {
                left.add(row);
            } else if (Math.max(row.lower(), -row.upper()) > Numbers.FEASIBILITY + 1e-9 * size(old)) {
                return null;
            }
        }
        if (allKept) return mip.with(variables, left);
        Variables remaining = variables.select(kept);
        Constraint objective = elimination.forward(mip.objectiveTerms().atMost(0));
        Arrays.fill(remaining.cost, 0);
        for (int k = 0; k < objective.terms().size(); k++) {
            remaining.cost[objective.terms().index(k)] = objective.terms().value(k);
        }
        return mip.after(elimination, remaining, left, -objective.upper());
    }

    private static double size(Constraint row) {
        return Math.min(Math.abs(row.lower()), Math.abs(row.upper()));
    }

    @Override
    public boolean mayRemovePoints() {
        return mayRemovePoints;
    }

    @Override
    public double lower(int variable) {
        return variables.lower[variable];
    }

    @Override
    public double upper(int variable) {
        return variables.upper[variable];
    }

    @Override
    public void restrict(int j, double lower, double upper) {
        Misuse.requireBounds(lower, upper);
        double from = Math.max(lower(j), variables.integral[j] ? Numbers.ceil(lower) : lower);
        double to = Math.min(upper(j), variables.integral[j] ? Numbers.floor(upper) : upper);
        if (from == lower(j) && to == upper(j)) return;
        changes++;
        if (!(from < Double.POSITIVE_INFINITY && to > Double.NEGATIVE_INFINITY) || from > to + Numbers.FEASIBILITY) {
            infeasible = true;
        } else if (from > to) {
            variables.lower[j] = Math.min(from, upper(j));
            variables.upper[j] = variables.lower[j];
        } else {
            variables.lower[j] = from;
            variables.upper[j] = to;
        }
    }

    @Override
    public void markIntegral(int variable) {
        if (variables.integral[variable]) return;
        variables.integral[variable] = true;
        variables.lower[variable] = Numbers.ceil(lower(variable));
        variables.upper[variable] = Numbers.floor(upper(variable));
        infeasible |= lower(variable) > upper(variable);
        changes++;
    }

    @Override
    public void removeRow(int row) {
        rows[row] = null;
        changes++;
    }

    @Override
    public void replaceRow(int row, Constraint constraint) {
        Misuse.requireTerms(constraint.terms(), mip);
        Misuse.requireBounds(constraint.lower(), constraint.upper());
        double excess = constraint.lower() - constraint.upper();
        infeasible |= excess > Numbers.FEASIBILITY;
        rows[row] = excess > 0 ? constraint.terms().between(constraint.upper(), constraint.upper()) : constraint;
        changes++;
    }

    @Override
    public void substitute(int variable, double constant, Terms terms) {
        Objects.checkIndex(variable, mip.variableCount());
        Misuse.requireTerms(terms, mip);
        if (!Double.isFinite(constant)) throw new IllegalArgumentException("a constant is not finite");
        if (substituted.get(variable)) throw new IllegalArgumentException("a variable is replaced twice");
        substituted.set(variable);
        for (int k = 0; k < terms.size(); k++) {
            if (substituted.get(terms.index(k))) throw new IllegalArgumentException("a replaced variable is used");
        }
        substitutions.add(new Substitution(variable, constant, terms));
        changes++;
    }

    @Override
    public boolean isSubstituted(int variable) {
        return substituted.get(variable);
    }

    @Override
    public void infeasible() {
        infeasible = true;
        changes++;
    }

    @Override
    public Budget budget() {
        return budget;
    }
}
