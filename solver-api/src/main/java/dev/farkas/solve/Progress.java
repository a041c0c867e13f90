package dev.farkas.solve;

/** A snapshot of a running solve. Its figures are the solver's working values, and are not checked. */
public final class Progress {
    private final String phase;
    private final long iterations;
    private final double seconds;
    private final double objective;
    private final double infeasibility;

    Progress(String phase, long iterations, double seconds, double objective, double infeasibility) {
        this.phase = phase;
        this.iterations = iterations;
        this.seconds = seconds;
        this.objective = objective;
        this.infeasibility = infeasibility;
    }

    /** Returns what the solver is doing, such as "dual phase 2". */
    public String phase() {
        return phase;
    }

    /** Returns the iterations so far. */
    public long iterations() {
        return iterations;
    }

    /** Returns the seconds so far. */
    public double seconds() {
        return seconds;
    }

    /** Returns the objective at the current point in the user's sense, or NaN in a phase that has none. */
    public double objective() {
        return objective;
    }

    /** Returns the sum of the violations that the phase is removing. */
    public double infeasibility() {
        return infeasibility;
    }
}
