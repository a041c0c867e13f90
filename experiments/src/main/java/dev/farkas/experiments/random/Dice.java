package dev.farkas.experiments.random;

import java.util.List;
import java.util.Random;

/** Seeded draws that are the same on every JVM: they use only methods whose algorithm {@link Random} specifies. */
public final class Dice {
    private final Random random;

    /** Creates dice whose draws bear no likeness to those of a neighbouring seed. */
    public Dice(long seed) {
        // Random's first draws hardly change from one seed to the next, so the seed goes through SplitMix64's mixer.
        long mixed = (seed ^ (seed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        random = new Random(mixed ^ (mixed >>> 31));
    }

    /** Returns a whole number from {@code least} to {@code most}, both included. */
    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** Returns a whole number of either sign, with a size from 1 to {@code most}. */
    public int nonZero(int most) {
        return between(1, most) * (oneIn(2) ? 1 : -1);
    }

    /** Returns true once in so many times. */
    public boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    /** Returns one of the choices. */
    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
