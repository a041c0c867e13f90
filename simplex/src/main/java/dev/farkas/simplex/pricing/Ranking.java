package dev.farkas.simplex.pricing;

/**
 * Finds the highest of many scores when few change between questions. The scores lie in about √n blocks that each know
 * their best, so a change takes constant time and a question about √n.
 */
final class Ranking {
    private final double[] score;
    private final int blockBits;
    private final double[] blockScore;
    private final int[] blockBest;
    private final boolean[] stale;

    Ranking(int size) {
        score = new double[size];
        blockBits = Math.max(4, (32 - Integer.numberOfLeadingZeros(size)) / 2);
        int blocks = (size >> blockBits) + 1;
        blockScore = new double[blocks];
        blockBest = new int[blocks];
        stale = new boolean[blocks];
    }

    void set(int item, double value) {
        score[item] = value;
        int block = item >> blockBits;
        if (value > blockScore[block] || item == blockBest[block]) stale[block] = true;
    }

    /** Returns an item with the highest score, or -1 if no score is positive. */
    int best() {
        int best = -1;
        double highest = 0;
        for (int block = 0; block < stale.length; block++) {
            if (stale[block]) rescan(block);
            if (blockScore[block] > highest) {
                highest = blockScore[block];
                best = blockBest[block];
            }
        }
        return best;
    }

    private void rescan(int block) {
        int best = -1;
        double highest = 0;
        for (int i = block << blockBits, end = Math.min(score.length, (block + 1) << blockBits); i < end; i++) {
            if (score[i] > highest) {
                highest = score[i];
                best = i;
            }
        }
        blockScore[block] = highest;
        blockBest[block] = best;
        stale[block] = false;
    }
}
