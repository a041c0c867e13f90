package dev.farkas.proof;

import java.util.Arrays;

/** A constraint that a {@link Proof} has accepted, with the assumptions that it rests on. Nothing else makes one. */
public final class Fact {
    final Proof proof;

    /** The indices of the assumptions, rising. */
    final int[] assumptions;

    /** The number of the last sum that had this as a premise. */
    long lastSum;

    private final int index;
    private final Relation relation;

    Fact(Proof proof, int index, Relation relation, int[] assumptions) {
        this.proof = proof;
        this.index = index;
        this.relation = relation;
        this.assumptions = assumptions;
    }

    /** Returns its number in the proof. The axioms come first, from 0. */
    public int index() {
        return index;
    }

    /** Returns what it says. */
    public Relation relation() {
        return relation;
    }

    /** Tells whether it rests on an assumption. */
    public boolean restsOn(Fact assumption) {
        return Arrays.binarySearch(assumptions, assumption.index) >= 0;
    }
}
