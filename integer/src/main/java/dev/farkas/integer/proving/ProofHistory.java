package dev.farkas.integer.proving;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.PseudoCosts;
import dev.farkas.integer.tree.Means;

/** The pseudo-costs of the proving search, which has no propagation or conflicts to count. */
final class ProofHistory implements PseudoCosts {
    private final Means costs;
    private final int[] cutoffs;

    ProofHistory(int variableCount) {
        costs = new Means(2 * variableCount);
        cutoffs = new int[2 * variableCount];
    }

    private static int place(int variable, boolean up) {
        return 2 * variable + (up ? 0 : 1);
    }

    /** Records that a move over a distance has raised the objective by a gain, which may be infinite. */
    void record(int variable, boolean up, double distance, double gain, boolean cutOff) {
        if (cutOff) cutoffs[place(variable, up)]++;
        if (distance <= Numbers.INTEGRALITY || !Double.isFinite(gain)) return;
        costs.add(place(variable, up), Math.max(gain, 0) / distance);
    }

    @Override
    public double cost(int variable, boolean up) {
        return costs.mean(place(variable, up), 1);
    }

    @Override
    public int count(int variable, boolean up) {
        return costs.count(place(variable, up));
    }

    @Override
    public double meanCost() {
        return costs.mean(1);
    }

    @Override
    public double cutoffRate(int variable, boolean up) {
        int cut = cutoffs[place(variable, up)];
        return cut == 0 ? 0 : (double) cut / Math.max(cut, count(variable, up));
    }

    @Override
    public double inferences(int variable, boolean up) {
        return 0;
    }

    @Override
    public double conflicts(int variable, boolean up) {
        return 0;
    }
}
