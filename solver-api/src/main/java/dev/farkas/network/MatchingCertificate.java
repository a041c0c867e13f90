package dev.farkas.network;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/** A matching, with the proof that none is heavier. */
public sealed interface MatchingCertificate extends Certificate {
    /** Returns the chosen edges. */
    Indices edges();

    @Override
    default Status claim() {
        return Status.OPTIMAL;
    }

    /** Where there are no weights: nodes that touch every edge, and are only as many as the chosen edges. */
    record Cover(@Override Indices edges, Indices cover) implements MatchingCertificate {}

    /**
     * Edmonds' duals, none negative. No edge weighs more than the potentials of its ends and the duals of the sets that
     * hold both. A set of k nodes holds at most ⌊k/2⌋ chosen edges, so its dual counts that often towards the bound.
     *
     * @param potentials one for each node
     * @param nodeSets for each node the smallest set that holds it, or -1
     * @param setParents for each set the smallest other that holds it, which must come later; or -1
     * @param setDuals one for each set
     */
    record OddSets(
            @Override Indices edges, RealVector potentials, Indices nodeSets, Indices setParents, RealVector setDuals)
            implements MatchingCertificate {}
}
