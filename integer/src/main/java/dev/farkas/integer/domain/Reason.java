package dev.farkas.integer.domain;

import java.util.function.IntConsumer;

/** A constraint that has tightened a bound, and can say which earlier changes made it do so. */
interface Reason {
    /** Hands over the places in the trail of changes that, with this constraint, imply the change at a place. */
    void explain(int place, IntConsumer causes);
}
