package dev.farkas.integer.proving;

import dev.farkas.integer.oversight.Misuse;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.PseudoCosts;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A solved node of the proving search, as a branching rule sees it. Nothing done through it enters the proof. */
final class NodeView implements Node {
    final ProvingSearch search;

    /** A variable of which a probe has cut one branch off, or -1. The search branches on it, to prove that. */
    int forced = -1;

    @Nullable
    ProofProbe probe;

    private final NodeLp lp;
    private final int depth;
    private final double[] point;
    private final double[] reducedCosts;
    private final double objective;
    private final int[] fractional;

    NodeView(ProvingSearch search, NodeLp lp, int depth) {
        this.search = search;
        this.lp = lp;
        this.depth = depth;
        point = lp.point();
        reducedCosts = new double[point.length];
        lp.simplex().readReducedCosts(reducedCosts);
        objective = lp.objective(point);
        fractional = lp.fractional(point);
    }

    /** Closes the probe that a rule has left open. */
    void closeProbe() {
        if (probe != null) probe.close();
    }

    @Override
    public Model model() {
        return lp.mip;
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
    public double globalLower(int variable) {
        return lp.root[variable].nearest(1);
    }

    @Override
    public double globalUpper(int variable) {
        return lp.root[variable].nearest(-1);
    }

    @Override
    public Implications implications() {
        return lp.noImplications;
    }

    @Override
    public PseudoCosts pseudoCosts() {
        return search.gains;
    }

    @Override
    public double cutoff() {
        return search.best.cutoff();
    }

    @Override
    public boolean hasIncumbent() {
        return search.best.point().isPresent();
    }

    @Override
    public double incumbentValue(int variable) {
        return search.best.point().map(best -> best.get(variable)).orElse(Double.NaN);
    }

    @Override
    public boolean offer(double[] offered) {
        Misuse.requirePoint(offered, lp.mip);
        return search.best.offer(offered);
    }

    @Override
    public Probe probe() {
        Misuse.requireNoProbe(probe);
        probe = new ProofProbe(this, lp);
        return probe;
    }

    @Override
    public boolean isSubproblem() {
        return false;
    }

    @Override
    public long nodeCount() {
        return search.nodes;
    }

    @Override
    public Budget budget() {
        return search.run.budget();
    }

    @Override
    public SplittableRandom random() {
        return search.random;
    }

    @Override
    public int depth() {
        return depth;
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
    public double[] point() {
        return Arrays.copyOf(point, lp.n);
    }

    @Override
    public double reducedCost(int variable) {
        return reducedCosts[variable];
    }

    @Override
    public int[] fractional() {
        return fractional.clone();
    }

    boolean isFractional(int variable) {
        return Arrays.binarySearch(fractional, variable) >= 0;
    }

    @Override
    public int rowCount() {
        return lp.rows.size();
    }

    @Override
    public Constraint row(int row) {
        return lp.nearRows.get(row);
    }

    @Override
    public double activity(int row) {
        return point[lp.n + row];
    }

    @Override
    public double dual(int row) {
        return reducedCosts[lp.n + row];
    }

    @Override
    public Terms tableauRow(int basic) {
        Misuse.requireNoProbe(probe);
        return lp.tableauRow(basic);
    }

    @Override
    public boolean isOutdated() {
        return forced >= 0;
    }
}
