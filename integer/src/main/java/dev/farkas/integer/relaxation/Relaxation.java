package dev.farkas.integer.relaxation;

import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.engine.WarmSimplex;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The linear program of the present node: the model's rows and some cuts, within the bounds of the {@link Domain}.
 *
 * <p>The simplex method is not told of bounds that propagation finds for continuous variables, unless they fix them.
 * The rows imply them anyway, and they would only make the basis more degenerate.
 */
public final class Relaxation {
    /** How a solve has ended. */
    public enum Result {
        OPTIMAL,
        INFEASIBLE,
        CUT_OFF,
        UNBOUNDED,
        UNFINISHED
    }

    /** Duals must show a bound to within this, however large it is, so that whole objectives stay apart. */
    private static final double MOST_SHORTFALL = 0.1;

    private final Mip mip;
    private final Domain domain;
    private final Run run;
    private final int n;
    private final Terms objective;
    private final boolean[] follows;
    private final IntConsumer passBounds = this::passBounds;
    private final IntList fractional = new IntList();
    private final DualProof proof;
    private final Magnitudes magnitudes;
    private Constraint[] rows;
    private boolean scaled;
    private WarmSimplex simplex;
    private WorkVector weights;
    private @Nullable Terms otherCosts;
    private @Nullable Object markOwner;

    public Relaxation(Mip mip, Domain domain, Run run) {
        this.mip = mip;
        this.domain = domain;
        this.run = run;
        n = mip.variableCount();
        objective = mip.objectiveTerms();
        follows = new boolean[n];
        for (int j = 0; j < n; j++) follows[j] = mip.isInteger(j);
        magnitudes = new Magnitudes(mip);
        proof = new DualProof(n, domain, magnitudes, run.budget());
        scaled = run.configuration().get(SimplexOptions.SCALING);
        rows = mip.rows().toArray(Constraint[]::new);
        weights = new WorkVector(rows.length);
        simplex = newSimplex();
    }

    private WarmSimplex newSimplex() {
        double[] cost = new double[n];
        double[] lower = new double[n + rows.length];
        double[] upper = new double[n + rows.length];
        for (int j = 0; j < n; j++) {
            cost[j] = mip.cost(j);
            lower[j] = isTold(j) ? domain.lower(j) : mip.lower(j);
            upper[j] = isTold(j) ? domain.upper(j) : mip.upper(j);
        }
        for (int i = 0; i < rows.length; i++) {
            // The simplex method takes a row without terms at its word, but here its sides may be rounding errors.
            boolean vacuous =
                    rows[i].terms().size() == 0 && Math.max(rows[i].lower(), -rows[i].upper()) <= Numbers.FEASIBILITY;
            lower[n + i] = vacuous ? Double.NEGATIVE_INFINITY : rows[i].lower();
            upper[n + i] = vacuous ? Double.POSITIVE_INFINITY : rows[i].upper();
        }
        Lp.Labels labels = new Lp.Labels(String::valueOf, 0, 1);
        return new WarmSimplex(new Lp(Mip.byColumns(rows, n), cost, lower, upper, labels), scaled, run);
    }

    public int rowCount() {
        return rows.length;
    }

    public Constraint row(int row) {
        return rows[row];
    }

    /** Returns the rows that are not the model's. */
    public List<Constraint> cuts() {
        return List.of(rows).subList(mip.rowCount(), rows.length);
    }

    /** Tells whether a row's slack is basic, so that the row can go without harm to the basis. */
    public boolean isSlack(int row) {
        return simplex.isBasic(n + row);
    }

    /** Takes note of a row that will come as a cut, but with its numbers as the user gave them. */
    public void expect(Constraint row) {
        magnitudes.include(row.terms());
    }

    /** Replaces the cuts. The basis is kept, with each new row basic. */
    public void setCuts(List<Constraint> cuts) {
        SavedBasis basis = basis();
        simplex.book();
        rows = Stream.concat(mip.rows().stream(), cuts.stream()).toArray(Constraint[]::new);
        weights = new WorkVector(rows.length);
        simplex = newSimplex();
        markOwner = null;
        setBasis(basis);
    }

    public SavedBasis basis() {
        return new SavedBasis(simplex.basis(), simplex.pricingWeights(), rows);
    }

    /** Returns the cuts that bind in a basis, if any of them has left the relaxation since; otherwise none. */
    public List<Constraint> cutsNeededFor(SavedBasis basis) {
        if (basis.rows == rows) return List.of();
        List<Constraint> binding = basis.bindingCuts(mip);
        return new HashSet<>(cuts()).containsAll(binding) ? List.of() : binding;
    }

    /** Installs a basis, which may be from a time when there were other cuts. */
    public void setBasis(SavedBasis basis) {
        domain.drainChanges(passBounds);
        SavedBasis fitting = basis.rows == rows ? basis : basis.adaptedTo(rows, mip);
        simplex.setBasis(fitting.entries, fitting.pricingWeights);
    }

    /** Remembers the basis with its factors, in somebody's name. Only the last such mark is kept. */
    public void mark(Object owner) {
        simplex.mark();
        markOwner = owner;
    }

    /** Goes back to the mark if it is still the owner's, which is much cheaper than {@link #setBasis}. */
    @SuppressWarnings("ReferenceEquality") // an owner is only a token
    public boolean rewind(Object owner) {
        if (markOwner != owner) return false;
        simplex.rewind();
        return true;
    }

    /** Tells the simplex method of a continuous variable's bounds from now on. */
    public void follow(int variable) {
        if (follows[variable]) return;
        follows[variable] = true;
        passBounds(variable);
    }

    private void passBounds(int j) {
        if (isTold(j)) {
            simplex.setBounds(j, domain.lower(j), domain.upper(j));
        } else {
            simplex.setBounds(j, mip.lower(j), mip.upper(j));
        }
    }

    private boolean isTold(int j) {
        return follows[j] || domain.isFixed(j);
    }

    /** Replaces the objective, or with null restores the model's. */
    public void setCosts(double @Nullable [] costs) {
        if (costs == null && otherCosts == null) return;
        for (int j = 0; j < n; j++) simplex.setCost(j, costs == null ? mip.cost(j) : costs[j]);
        otherCosts = costs == null ? null : Terms.of(IntStream.range(0, n).toArray(), Arrays.copyOf(costs, n));
    }

    public boolean hasOwnObjective() {
        return otherCosts == null;
    }

    /**
     * Solves within the present bounds. If the verdict does not hold up on the rows themselves, the method goes on with
     * tighter tolerances, and then without scaling. A solve that is still in doubt counts as unfinished.
     *
     * @param learn whether the domain should analyse a failure
     */
    public Result solve(double cutoff, long mostIterations, boolean learn) {
        domain.drainChanges(passBounds);
        double limit = otherCosts == null ? cutoff - mip.offset() : Double.POSITIVE_INFINITY;
        Verdict verdict = simplex.solve(limit, Tolerances.STANDARD, mostIterations);
        for (int looks = 1; !holdsUp(verdict, limit, learn); looks++) {
            if (looks == 1) {
                run.count("doubtful_relaxations", 1);
            } else if (looks > 2 || !changeScaling()) {
                return Result.UNFINISHED;
            }
            verdict = simplex.solve(limit, Tolerances.CAREFUL, mostIterations);
            if (verdict == Verdict.UNBOUNDED) return Result.UNFINISHED; // one of the two looks is wrong
        }
        if (verdict == Verdict.CUT_OFF && learn) domain.learnFrom(proof.of(objective, limit, duals(), rows));
        return switch (verdict) {
            case OPTIMAL -> Result.OPTIMAL;
            case INFEASIBLE -> Result.INFEASIBLE;
            case CUT_OFF -> Result.CUT_OFF;
            case UNBOUNDED -> Result.UNBOUNDED;
            default -> Result.UNFINISHED;
        };
    }

    /** Throws the basis away, for a solve that is stuck on it. */
    public void startAfresh() {
        simplex.book();
        simplex = newSimplex();
        markOwner = null;
    }

    private boolean provesInfeasible(boolean learn) {
        simplex.readMultipliers(weights);
        Constraint contradiction = proof.of(Terms.NONE, 0, weights, rows);
        if (!proof.isViolated(contradiction)) return false;
        if (learn) domain.learnFrom(contradiction);
        return true;
    }

    private boolean holdsUp(Verdict verdict, double limit, boolean learn) {
        if (verdict == Verdict.INFEASIBLE) return provesInfeasible(learn);
        boolean hasBound = verdict == Verdict.OPTIMAL || verdict == Verdict.CUT_OFF;
        if (!hasBound || !hasOwnObjective() || !magnitudes.areWide()) return true;
        double[] point = new double[n + rows.length];
        simplex.readPoint(point);
        double claimed = verdict == Verdict.OPTIMAL ? objective.dot(point) : limit;
        double shortfall = claimed - proof.bound(objective, duals(), rows, point);
        return shortfall <= Numbers.FEASIBILITY + Math.min(1e-9 * Math.abs(claimed), MOST_SHORTFALL);
    }

    private boolean changeScaling() {
        if (!hasOwnObjective() || !run.fallBack(scaled ? "no scaling" : "scaling")) return false;
        SavedBasis basis = basis();
        scaled = !scaled;
        startAfresh();
        simplex.setBasis(basis.entries);
        return true;
    }

    private WorkVector duals() {
        weights.clear();
        for (int i = 0; i < rows.length; i++) {
            if (!isSlack(i)) weights.add(i, simplex.dual(i));
        }
        return weights;
    }

    /** Returns what the objective has been shown to be at least; after an unfinished solve, an estimate of that. */
    public double bound() {
        return simplex.bound() + mip.offset();
    }

    /** Reads the solution after {@link Result#OPTIMAL}. */
    public void read(LpPoint point, boolean withReducedCosts) {
        if (point.value.length != n + rows.length) {
            point.value = new double[n + rows.length];
            point.reducedCost = new double[n + rows.length];
        }
        simplex.readPoint(point.value);
        if (withReducedCosts) simplex.readReducedCosts(point.reducedCost);
        point.objective = otherCosts == null ? objective.dot(point.value) + mip.offset() : otherCosts.dot(point.value);
        fractional.clear();
        for (int j = 0; j < n; j++) {
            if (!Numbers.isFractional(point.value[j]) || !mip.isInteger(j)) continue;
            // Scaling can let a value stray past a bound, and a branch there would change nothing.
            if (point.value[j] > domain.lower(j) && point.value[j] < domain.upper(j)) fractional.add(j);
        }
        point.fractional = fractional.toArray();
        run.budget().charge(3L * n);
    }

    /** Returns the weights on the rows that make a row of the tableau. */
    public Terms tableauRow(int basic) {
        return tableauRow(simplex, basic, weights);
    }

    /** Does the same for any simplex method, with a scratch vector that has a place for each row. */
    public static Terms tableauRow(WarmSimplex simplex, int basic, WorkVector weights) {
        simplex.readRowWeights(basic, weights);
        double[] values = new double[weights.count()];
        Arrays.setAll(values, k -> weights.get(weights.index(k)));
        return Terms.of(weights.indices(), values, 0, values.length);
    }

    /** Adds the simplex method's counts to the statistics. */
    public void book() {
        simplex.book();
    }
}
