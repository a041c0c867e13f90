package dev.farkas.simplex.oversight;

/**
 * Brent's cycle detection on the hashes of successive bases, in constant space. A rule with memory or randomness can
 * revisit a basis and then move on, so a cycle counts only once it has gone round {@value #LAPS} times.
 */
public final class CycleWatch {
    private static final int LAPS = 4;

    private int laps;
    private long landmark;
    private long sinceLandmark;
    private long patience;
    private long lastPeriod;

    /** Returns a well-mixed number for an item. A set's hash is the sum, or the exclusive or, of those of its items. */
    public static long key(int item) {
        long mixed = (item + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }

    /** Forgets the past, as it must when the costs or bounds change. */
    public void reset() {
        patience = 0;
        sinceLandmark = 0;
        lastPeriod = 0;
    }

    /** Records a basis, and returns the length of the cycle that it closes, or 0. */
    public long record(long hash) {
        sinceLandmark++;
        if (hash == landmark && patience > 0) {
            laps = sinceLandmark == lastPeriod ? laps + 1 : 1;
            if (laps == LAPS) return lastPeriod;
            lastPeriod = sinceLandmark;
            sinceLandmark = 0;
        } else if (sinceLandmark >= patience) {
            landmark = hash;
            patience = Math.max(2 * patience, 1);
            sinceLandmark = 0;
            lastPeriod = 0;
        }
        return 0;
    }
}
