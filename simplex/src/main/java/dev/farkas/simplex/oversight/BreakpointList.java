package dev.farkas.simplex.oversight;

import dev.farkas.simplex.oversight.PartClock.Account;
import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.RatioTest;

/** The breakpoints of one step, in plain arrays that a method fills. It also vets what a ratio test makes of them. */
public abstract class BreakpointList implements Breakpoints {
    public final int[] variable;
    private final double[] distance;
    private final double[] rate;
    private final double[] penalty;
    private int count;
    private double slope;
    private double tolerance;

    protected BreakpointList(int capacity) {
        variable = new int[capacity + 1];
        distance = new double[capacity];
        rate = new double[capacity];
        penalty = new double[capacity];
    }

    public void reset(double newSlope, double newTolerance) {
        count = 0;
        slope = newSlope;
        tolerance = newTolerance;
    }

    public void add(int ofVariable, double atDistance, double atRate, double withPenalty) {
        variable[count] = ofVariable;
        distance[count] = atDistance;
        rate[count] = atRate;
        penalty[count++] = withPenalty;
    }

    /** Returns the test's choice, or fails the solve in its name if no correct test could have made it. */
    public int choose(RatioTest test, Account account) {
        if (count == 0) return RatioTest.NONE;
        int chosen = test.choose(this);
        if (chosen == RatioTest.NONE) {
            double lost = 0;
            for (int k = 0; k < count; k++) lost += penalty[k];
            if (lost > slope) throw account.blame("chose nothing, though the step is blocked", null);
            return chosen;
        }
        if (chosen < 0 || chosen >= count) {
            throw account.blame("chose breakpoint " + chosen + " of " + count, null);
        }
        double step = ratio(chosen);
        double lost = 0;
        for (int k = 0; k < count; k++) {
            boolean passed = tolerance == 0
                    ? ratio(k) < step
                    : step * (1 - 1e-9) * rate[k] > Math.abs(distance[k]) + 2 * tolerance;
            if (passed) lost += penalty[k];
        }
        if (lost > slope * (1 + 1e-9)) {
            throw account.blame("chose a step of " + step + ", past the breakpoint at which it must end", null);
        }
        return chosen;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int variable(int k) {
        return variable[k];
    }

    @Override
    public double distance(int k) {
        return distance[k];
    }

    @Override
    public double rate(int k) {
        return rate[k];
    }

    @Override
    public double penalty(int k) {
        return penalty[k];
    }

    @Override
    public double slope() {
        return slope;
    }

    @Override
    public double tolerance() {
        return tolerance;
    }
}
