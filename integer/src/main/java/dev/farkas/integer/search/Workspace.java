package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.domain.ImplicationTable;
import dev.farkas.integer.domain.Prober;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Variables;
import dev.farkas.integer.oversight.Misuse;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.PseudoCosts;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.relaxation.LpPoint;
import dev.farkas.integer.relaxation.Relaxation;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a search works on at any moment: the bounds and the relaxation of the present node. Parts see it as a
 * {@link Node}.
 */
final class Workspace implements Node {
    final Job job;
    final Mip mip;
    final Domain domain;
    final Relaxation relaxation;
    final Cutoff cutoff;
    final LpPoint solution = new LpPoint();
    final LpPoint trial = new LpPoint();
    /** Bounds that probes have shown to hold at the present node, and that it does not have yet. */
    final List<Change> deductions = new ArrayList<>();
    /** The bounds on the children that probes have proved at the present node, by side. */
    final Map<Integer, Double> childBounds = new HashMap<>();

    final boolean propagating;
    int depth;
    boolean solved;

    private final ImplicationTable implications;
    private final boolean learning;
    private @Nullable OpenProbe probe;
    private long analyses;

    Workspace(Job job, Mip mip) {
        this.job = job;
        this.mip = mip;
        propagating = job.isOn(IntegerOptions.PROPAGATION);
        learning = job.isOn(IntegerOptions.CONFLICTS);
        Terms objective = propagating ? mip.objectiveTerms() : Terms.NONE;
        domain = new Domain(mip, objective, propagating ? mip.rows() : List.of(), job.budget);
        cutoff = new Cutoff(mip, job.incumbent, job.isOn(IntegerOptions.INTEGRAL_OBJECTIVE));
        implications = ImplicationTable.of(mip, job.budget);
        long probing = job.isTop() ? 2_000_000 + 20L * mip.entryCount() : 10L * mip.entryCount();
        if (propagating) {
            new Prober(mip, domain, job.budget).recordingIn(implications).run(probing);
        }
        domain.setLearning(learning);
        domain.onConflict(job.history::recordConflict);
        relaxation = new Relaxation(mip, domain, job.run.inner(InnerSimplex.SCOPE, Precision.TOLERANCE));
    }

    /** Draws the consequences of the bounds and the cutoff, and returns false if no useful point is left. */
    boolean propagate() {
        if (propagating) domain.setCutoff(cutoff() - mip.offset());
        return domain.propagate();
    }

    /** Solves the relaxation. Failures are analysed as long as what is learnt comes in useful. */
    Relaxation.Result solveRelaxation(long mostIterations) {
        boolean learn = learning && (analyses < 200 + 2 * domain.conflictUses() || job.nodes % 16 == 0);
        Relaxation.Result result = relaxation.solve(cutoff(), mostIterations, learn);
        if (learn && (result == Relaxation.Result.CUT_OFF || result == Relaxation.Result.INFEASIBLE)) analyses++;
        return result;
    }

    /** Says whether a bound closes its node. */
    Fate fateOf(double bound) {
        if (bound > cutoff()) return Fate.CUT_OFF;
        return job.leavesOut(bound) ? Fate.WITHIN_GAP : Fate.OPEN;
    }

    /** Offers a solution of the relaxation that has no fractional variable. */
    boolean offerIntegral(LpPoint point) {
        return job.incumbent.offer(mip.toUser(point.value), true);
    }

    /** Returns the bounds that hold in the whole tree, by side. */
    double[] globalBounds() {
        double[] bounds = new double[2 * mip.variableCount()];
        Arrays.setAll(bounds, side -> side % 2 == 0 ? globalLower(side / 2) : -globalUpper(side / 2));
        return bounds;
    }

    /** Notes bounds that another thread has found for the whole tree. */
    void raiseGlobally(double[] bounds) {
        for (int side = 0; side < bounds.length; side++) domain.raiseGlobally(side, bounds[side]);
    }

    /** Closes the probe that a part has left open. */
    void closeProbe() {
        if (probe != null) probe.close();
    }

    void probeClosed() {
        probe = null;
    }

    /** Returns the model within some bounds; those of continuous variables only where they fix them. */
    Mip modelWithin(IntToDoubleFunction lower, IntToDoubleFunction upper) {
        Variables narrowed = mip.variables();
        for (int j = 0; j < mip.variableCount(); j++) {
            if (!mip.isIntegral(j) && lower.applyAsDouble(j) < upper.applyAsDouble(j)) continue;
            narrowed.lower[j] = lower.applyAsDouble(j);
            narrowed.upper[j] = upper.applyAsDouble(j);
        }
        return mip.with(narrowed, mip.rows());
    }

    @Override
    public Probe probe() {
        Misuse.requireNoProbe(probe);
        probe = new OpenProbe(this);
        return probe;
    }

    @Override
    public boolean offer(double[] point) {
        Misuse.requirePoint(point, mip);
        if (!(mip.objective(point) < job.incumbent.objective())) return false;
        job.budget.checkpoint(mip.entryCount());
        for (int i = 0; i < mip.rowCount(); i++) {
            if (!(mip.row(i).violation(point) <= 1e-3)) return false;
        }
        return job.incumbent.offer(mip.toUser(point), true);
    }

    @Override
    public boolean isOutdated() {
        return !deductions.isEmpty() || solution.objective > cutoff() || domain.isGloballyEmpty();
    }

    @Override
    public Model model() {
        return mip;
    }

    @Override
    public double lower(int variable) {
        return domain.lower(variable);
    }

    @Override
    public double upper(int variable) {
        return domain.upper(variable);
    }

    @Override
    public double globalLower(int variable) {
        return domain.globalLower(variable);
    }

    @Override
    public double globalUpper(int variable) {
        return domain.globalUpper(variable);
    }

    @Override
    public Implications implications() {
        return implications;
    }

    @Override
    public PseudoCosts pseudoCosts() {
        return job.history;
    }

    @Override
    public double cutoff() {
        return cutoff.value();
    }

    @Override
    public boolean hasIncumbent() {
        return job.incumbent.objective() < Double.POSITIVE_INFINITY;
    }

    @Override
    public double incumbentValue(int variable) {
        return job.incumbent.value(mip.userIndex(variable));
    }

    @Override
    public boolean isSubproblem() {
        return !job.isTop();
    }

    @Override
    public int threadCount() {
        return job.shares;
    }

    @Override
    public long nodeCount() {
        return job.nodes;
    }

    @Override
    public Budget budget() {
        return job.budget;
    }

    @Override
    public SplittableRandom random() {
        return job.random;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public double objective() {
        return solution.objective;
    }

    @Override
    public double value(int variable) {
        return solution.value[variable];
    }

    @Override
    public double[] point() {
        return Arrays.copyOf(solution.value, mip.variableCount());
    }

    @Override
    public double reducedCost(int variable) {
        return solution.reducedCost[variable];
    }

    @Override
    public int[] fractional() {
        return solution.fractional.clone();
    }

    @Override
    public int rowCount() {
        return relaxation.rowCount();
    }

    @Override
    public Constraint row(int row) {
        return relaxation.row(row);
    }

    @Override
    public double activity(int row) {
        return solution.value[mip.variableCount() + row];
    }

    @Override
    public double dual(int row) {
        return solution.reducedCost[mip.variableCount() + row];
    }

    @Override
    public Terms tableauRow(int basic) {
        Misuse.requireNoProbe(probe);
        return relaxation.tableauRow(basic);
    }
}
