package dev.farkas.integer.proving;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.PseudoCosts;

/** The pseudo-costs of the proving search, which has no propagation or conflicts to count. */
final class Gains implements PseudoCosts {
    private final double[] sum;
    private final int[] count;
    private final int[] cutoffs;
    private double total;
    private long totalCount;

    Gains(int variableCount) {
        sum = new double[2 * variableCount];
        count = new int[2 * variableCount];
        cutoffs = new int[2 * variableCount];
    }

    private static int place(int variable, boolean up) {
        return 2 * variable + (up ? 0 : 1);
    }

    /** Records that a move over a distance has raised the objective by a gain, which may be infinite. */
    void record(int variable, boolean up, double distance, double gain, boolean cutOff) {
        if (cutOff) cutoffs[place(variable, up)]++;
        if (distance <= Numbers.INTEGRALITY || !Double.isFinite(gain)) return;
        sum[place(variable, up)] += Math.max(gain, 0) / distance;
        count[place(variable, up)]++;
        total += Math.max(gain, 0) / distance;
        totalCount++;
    }

    @Override
    public double cost(int variable, boolean up) {
        return count(variable, up) == 0 ? meanCost() : sum[place(variable, up)] / count(variable, up);
    }

    @Override
    public int count(int variable, boolean up) {
        return count[place(variable, up)];
    }

    @Override
    public double meanCost() {
        return totalCount == 0 ? 1 : total / totalCount;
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
