package dev.farkas.simplex.oversight;

import dev.farkas.solve.Run;
import java.util.Locale;

/** Counts what a simplex engine does, for the result's statistics. */
public final class Tally {
    /** What is counted; each name, in lower case, is a key of the statistics. */
    public enum Event {
        PHASE_ONE_ITERATIONS,
        PHASE_TWO_ITERATIONS,
        DEGENERATE_PIVOTS,
        BOUND_FLIPS,
        REJECTED_PIVOTS,
        FACTORISATIONS,
        /** Summed over all factorisations, like the next; their quotient is the fill. */
        BASIS_NONZEROS,
        FACTOR_NONZEROS,
        SINGULAR_REPAIRS,
        PERTURBATIONS,
        SHIFTS,
        STALL_SWITCHES;

        private final String key = name().toLowerCase(Locale.ROOT);
    }

    private final long[] counts = new long[Event.values().length];

    public void add(Event event) {
        add(event, 1);
    }

    @SuppressWarnings("EnumOrdinal") // an array, since this runs in every iteration
    public void add(Event event, long amount) {
        counts[event.ordinal()] += amount;
    }

    public void moveTo(Run run) {
        Event[] events = Event.values();
        for (int e = 0; e < events.length; e++) {
            run.count(events[e].key, counts[e]);
            counts[e] = 0;
        }
    }
}
