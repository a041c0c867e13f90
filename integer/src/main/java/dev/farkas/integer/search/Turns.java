package dev.farkas.integer.search;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets threads use shared state one at a time, in an order that does not depend on their speeds. Each has a clock of
 * counted work, and its turn comes when no other clock is behind its own. This is the rule of Olszewski, Ansel and
 * Amarasinghe's Kendo. Unlike a barrier it does not make a thread wait for another to end a long step, since that one's
 * clock runs on.
 */
final class Turns {
    /** Keeps each clock in a cache line of its own. */
    private static final int SPACING = 16;

    private static final int SPINS_BEFORE_SLEEP = 2000;
    private static final long SLEEP_NANOS = 50_000;

    private final int seats;
    private final AtomicLongArray clocks;

    Turns(int seats) {
        this.seats = seats;
        clocks = new AtomicLongArray(SPACING * seats);
    }

    /** Shows that a thread will ask for no turn before a time. This ends a turn that it has. */
    void advance(int seat, long time) {
        clocks.setRelease(SPACING * seat, time);
    }

    /** Waits for the turn at a time. Of equal clocks, the first seat's comes first. */
    void await(int seat, long time) {
        advance(seat, time);
        for (int other = 0; other < seats; other++) {
            long needed = other < seat ? time + 1 : time;
            for (long spins = 0; clocks.getAcquire(SPACING * other) < needed; spins++) {
                if (spins < SPINS_BEFORE_SLEEP) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(SLEEP_NANOS);
                }
            }
        }
    }

    void leave(int seat) {
        advance(seat, Long.MAX_VALUE);
    }
}
