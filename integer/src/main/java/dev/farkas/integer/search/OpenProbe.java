package dev.farkas.integer.search;

import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.oversight.Misuse;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.relaxation.Relaxation;
import org.jspecify.annotations.Nullable;

/** The {@link Probe} of a workspace. Each step is a level of the domain, and the simplex method rewinds to the node. */
final class OpenProbe implements Probe {
    private final Workspace node;
    private final Domain domain;
    private final Relaxation relaxation;
    private final History history;
    private final int base;
    /** The first step, if that is a branch on a fractional variable of the node. */
    private @Nullable Change branch;

    private double objective = Double.NaN;
    private boolean marked;
    private boolean closed;

    OpenProbe(Workspace node) {
        this.node = node;
        domain = node.domain;
        relaxation = node.relaxation;
        history = node.job.history;
        base = domain.level();
    }

    @Override
    public boolean restrict(int variable, double lower, double upper) {
        Misuse.requireOpen(closed);
        Misuse.requireBounds(lower, upper);
        boolean integral = node.mip.isIntegral(variable);
        Change up = Change.atLeast(variable, integral ? Numbers.ceil(lower) : lower);
        Change down = Change.atMost(variable, integral ? Numbers.floor(upper) : upper);
        boolean first = domain.level() == base;
        if (first) branch = asBranch(up, down);
        relaxation.follow(variable);
        domain.openLevel();
        int changes = domain.changeCount();
        up.applyTo(domain);
        down.applyTo(domain);
        boolean alive = node.propagate();
        if (first && branch != null) {
            history.recordInferences(variable, branch.isUp(), domain.changeCount() - changes - 1);
            if (!alive) ruleOut(branch);
        }
        return alive;
    }

    private @Nullable Change asBranch(Change up, Change down) {
        int j = up.variable();
        if (!node.solved || !node.mip.isInteger(j) || !Numbers.isFractional(node.value(j))) return null;
        boolean raises = up.value() > domain.lower(j);
        boolean lowers = -down.value() < domain.upper(j);
        Change only = raises == lowers ? null : raises ? up : down;
        double distance = only == null ? 0 : only.distanceFrom(node.value(j));
        return distance > 0 && distance < 1 ? only : null;
    }

    private void ruleOut(Change failed) {
        history.recordOutcome(failed.variable(), failed.isUp(), true);
        node.deductions.add(failed.opposite());
    }

    @Override
    public void undo() {
        Misuse.requireOpen(closed);
        Misuse.requireStep(domain.level() > base);
        domain.backtrackTo(domain.level() - 1);
        if (domain.level() == base && relaxation.hasOwnObjective()) relaxation.rewind(this);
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
    public void setCosts(double[] costs) {
        mark();
        Misuse.requireCosts(costs, node.mip);
        relaxation.setCosts(costs);
    }

    private void mark() {
        Misuse.requireOpen(closed);
        if (!marked && node.solved) relaxation.mark(this);
        marked = true;
    }

    @Override
    public Outcome solve(long mostIterations) {
        mark();
        objective = Double.POSITIVE_INFINITY;
        if (domain.isEmpty()) return Outcome.CUT_OFF;
        Relaxation.Result result = node.solveRelaxation(mostIterations);
        Outcome outcome = switch (result) {
            case OPTIMAL -> Outcome.SOLVED;
            case INFEASIBLE, CUT_OFF -> Outcome.CUT_OFF;
            case UNBOUNDED, UNFINISHED -> Outcome.UNFINISHED;
        };
        if (outcome == Outcome.SOLVED) {
            relaxation.read(node.trial, false);
            objective = node.trial.objective;
            if (node.trial.fractional.length == 0) node.offerIntegral(node.trial);
        } else if (outcome == Outcome.UNFINISHED) {
            objective = Math.max(relaxation.bound(), node.solved ? node.objective() : Double.NEGATIVE_INFINITY);
        }
        if (branch != null && domain.level() == base + 1 && relaxation.hasOwnObjective()) learn(branch, result);
        return outcome;
    }

    private void learn(Change tried, Relaxation.Result result) {
        int j = tried.variable();
        double reached = result == Relaxation.Result.CUT_OFF ? relaxation.bound() : objective;
        history.recordGain(j, tried.isUp(), tried.distanceFrom(node.value(j)), reached - node.objective());
        boolean solved = result == Relaxation.Result.OPTIMAL;
        if (solved
                ? objective > node.cutoff()
                : result == Relaxation.Result.INFEASIBLE || result == Relaxation.Result.CUT_OFF) {
            ruleOut(tried);
        } else {
            history.recordOutcome(j, tried.isUp(), false);
            if (solved) node.childBounds.put(tried.side(), objective);
        }
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double value(int variable) {
        return node.trial.value[variable];
    }

    @Override
    public int[] fractional() {
        return node.trial.fractional.clone();
    }

    @Override
    public Terms tableauRow(int basic) {
        Misuse.requireOpen(closed);
        return relaxation.tableauRow(basic);
    }

    @Override
    public boolean solveSubproblem(long mostNodes, long mostWork) {
        Misuse.requireOpen(closed);
        if (domain.isEmpty()) return true;
        Mip narrowed = node.modelWithin(domain::lower, domain::upper);
        return node.job.solveSubproblem(narrowed, mostNodes, mostWork);
    }

    @Override
    public void close() {
        if (closed) return;
        closed = true;
        node.probeClosed();
        domain.backtrackTo(base);
        relaxation.setCosts(null);
        if (node.job.budget.stopCause().isEmpty()) relaxation.rewind(this);
    }
}
