package dev.farkas.integer.proving;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.oversight.Misuse;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.Terms;
import dev.farkas.plugin.UsageException;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/** A probe of the proving search. It works in doubles alone, and only informs the choice of a branch. */
final class ProofProbe implements Probe {
    /** A variable with the bounds that it had before a step, and whether the step left it no value. */
    private record Step(int variable, double lower, double upper, boolean empties) {}

    private final NodeView node;
    private final NodeLp lp;
    private final Deque<Step> steps = new ArrayDeque<>();
    private boolean ownCosts = true;
    private double objective;
    private double[] point;
    private boolean closed;

    ProofProbe(NodeView node, NodeLp lp) {
        this.node = node;
        this.lp = lp;
        objective = node.objective();
        point = node.point();
        lp.simplex().mark();
    }

    @Override
    public boolean restrict(int variable, double lower, double upper) {
        Misuse.requireOpen(closed);
        Misuse.requireBounds(lower, upper);
        boolean integer = lp.mip.isInteger(variable);
        double least = Math.max(integer ? Numbers.ceil(lower) : lower, lp.lower[variable]);
        double most = Math.min(integer ? Numbers.floor(upper) : upper, lp.upper[variable]);
        steps.push(new Step(variable, lp.lower[variable], lp.upper[variable], least > most));
        if (least <= most) lp.setBounds(variable, least, most);
        return least <= most;
    }

    @Override
    public void undo() {
        Misuse.requireOpen(closed);
        Misuse.requireStep(!steps.isEmpty());
        Step step = steps.pop();
        lp.setBounds(step.variable, step.lower, step.upper);
        if (steps.isEmpty() && ownCosts) lp.simplex().rewind();
    }

    @Override
    public double lower(int variable) {
        return lp.lower[variable];
    }

    @Override
    public double upper(int variable) {
        return lp.upper[variable];
    }

    @Override
    public void setCosts(double[] costs) {
        Misuse.requireOpen(closed);
        Misuse.requireCosts(costs, lp.mip);
        ownCosts = false;
        for (int j = 0; j < lp.n; j++) lp.simplex().setCost(j, costs[j]);
    }

    @Override
    public Outcome solve(long mostIterations) {
        Misuse.requireOpen(closed);
        double cutoff = ownCosts ? node.cutoff() : Double.POSITIVE_INFINITY;
        Verdict verdict = steps.stream().anyMatch(Step::empties)
                ? Verdict.INFEASIBLE
                : lp.solve(cutoff, Tolerances.STANDARD, mostIterations);
        double reached = verdict == Verdict.INFEASIBLE
                ? Double.POSITIVE_INFINITY
                : lp.simplex().bound() + (ownCosts ? lp.mip.offset() : 0);
        boolean cutOff = verdict == Verdict.INFEASIBLE || verdict == Verdict.CUT_OFF || reached > cutoff;
        objective = cutOff ? Double.POSITIVE_INFINITY : reached;
        if (steps.size() == 1 && ownCosts) learn(steps.element().variable, reached, cutOff);
        if (cutOff) return Outcome.CUT_OFF;
        if (verdict != Verdict.OPTIMAL) return Outcome.UNFINISHED;
        point = lp.point();
        if (ownCosts && fractional().length == 0) node.search.best.offer(point);
        return Outcome.SOLVED;
    }

    private void learn(int j, double reached, boolean cutOff) {
        boolean up = lp.lower[j] > node.value(j);
        double distance = up ? lp.lower[j] - node.value(j) : node.value(j) - lp.upper[j];
        if (!node.isFractional(j) || distance <= 0 || distance >= 1) return;
        node.search.gains.record(j, up, distance, reached - node.objective(), cutOff);
        if (cutOff) node.forced = j;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double value(int variable) {
        return point[variable];
    }

    @Override
    public int[] fractional() {
        return IntStream.range(0, lp.n)
                .filter(j -> lp.mip.isInteger(j) && Numbers.isFractional(point[j]))
                .toArray();
    }

    @Override
    public Terms tableauRow(int basic) {
        Misuse.requireOpen(closed);
        return lp.tableauRow(basic);
    }

    @Override
    public boolean solveSubproblem(long mostNodes, long mostWork) {
        throw new UsageException("a branching rule cannot solve sub-problems in the search for a proof");
    }

    @Override
    public void close() {
        if (closed) return;
        while (!steps.isEmpty()) undo();
        for (int j = 0; j < lp.n && !ownCosts; j++) lp.simplex().setCost(j, lp.mip.cost(j));
        lp.simplex().rewind();
        closed = true;
        node.probe = null;
    }
}
