package dev.farkas.solve;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A snapshot of a running solve. Its figures are the solver's working values, and are not checked. */
public final class Progress {
    record Search(long nodes, long openNodes, double bound) {}

    private final String phase;
    private final long iterations;
    private final double seconds;
    private final double objective;
    private final double infeasibility;
    private final @Nullable Search search;

    Progress(
            String phase,
            long iterations,
            double seconds,
            double objective,
            double infeasibility,
            @Nullable Search search) {
        this.search = search;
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

    /** Returns the objective at the current point (in a search, the best) in the user's sense, or NaN if none. */
    public double objective() {
        return objective;
    }

    /** Returns the sum of the violations that the phase is removing. */
    public double infeasibility() {
        return infeasibility;
    }

    /** Returns the nodes that a search has taken up so far. */
    public OptionalLong nodes() {
        return search == null ? OptionalLong.empty() : OptionalLong.of(search.nodes);
    }

    /** Returns the nodes that a search has yet to take up. */
    public OptionalLong openNodes() {
        return search == null ? OptionalLong.empty() : OptionalLong.of(search.openNodes);
    }

    /** Returns what a search has shown that no point can be better than; infinite until it knows better. */
    public OptionalDouble bound() {
        return search != null && !Double.isNaN(search.bound) ? OptionalDouble.of(search.bound) : OptionalDouble.empty();
    }

    /** Returns the distance from the objective to the bound, as a share of the objective's size, if there are both. */
    public OptionalDouble gap() {
        if (bound().isEmpty() || Double.isNaN(objective)) return OptionalDouble.empty();
        double distance = Math.abs(objective - bound().getAsDouble());
        return OptionalDouble.of(distance == 0 ? 0 : distance / Math.abs(objective));
    }

    @Override
    public String toString() {
        return phase + ": " + iterations + " iterations, objective " + objective
                + (search == null ? "" : ", " + search.nodes + " nodes, bound " + search.bound);
    }
}
