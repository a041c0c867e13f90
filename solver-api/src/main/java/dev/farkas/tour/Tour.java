package dev.farkas.tour;

import dev.farkas.network.Indices;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/**
 * A round trip. The checker confirms that it visits each city once, and adds up its length exactly; that none is
 * shorter is the solver's word.
 *
 * @param cities in the order of the trip, counted from 0, without the return to the first
 * @param isOptimal whether the solver claims that no tour is shorter, or was stopped before it could tell
 */
public record Tour(Indices cities, boolean isOptimal) implements Certificate {
    @Override
    public Status claim() {
        return isOptimal ? Status.OPTIMAL : Status.LIMIT;
    }
}
