package dev.farkas.duality.polyhedra;

import dev.farkas.solve.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells which extreme rays of a cone are adjacent, with no arithmetic: two are if no third one is tight on all the
 * inequalities that both are tight on. The incidences are kept by inequality, so each step tests 64 rays at once.
 */
final class Adjacency {
    private final List<Ray> rays;
    private final int leastShared;
    private final long[][] raysTightOn;

    /**
     * Takes the incidences as they are now.
     *
     * @param rank the dimension of the space that the equations leave, less that of the cone's lines
     */
    Adjacency(List<Ray> rays, int inequalities, int rank) {
        this.rays = rays;
        this.leastShared = rank - 2;
        raysTightOn = new long[inequalities][Ray.words(rays.size())];
        for (int r = 0; r < rays.size(); r++) {
            for (int i : members(rays.get(r).tight)) raysTightOn[i][r / Long.SIZE] |= 1L << r;
        }
    }

    /** Returns those among some rays that are adjacent to one. */
    int[] neighbours(int ray, int[] candidates, Budget budget) {
        long[] tight = rays.get(ray).tight;
        // The tight inequalities of a nondegenerate ray are independent, so counting them is proof enough.
        boolean countDecides = rays.get(ray).tightCount() == leastShared + 1;
        IntStream.Builder found = IntStream.builder();
        budget.checkpoint((long) candidates.length * tight.length);
        for (int other : candidates) {
            long[] otherTight = rays.get(other).tight;
            int shared = 0;
            for (int w = 0; w < tight.length; w++) shared += Long.bitCount(tight[w] & otherTight[w]);
            if (shared < leastShared || other == ray) continue;
            if (countDecides || !hasThirdRay(rays.get(ray).tightOnBoth(rays.get(other)), budget)) found.add(other);
        }
        return found.build().toArray();
    }

    private boolean hasThirdRay(long[] shared, Budget budget) {
        int[] inequalities = members(shared);
        if (inequalities.length == 0) return rays.size() > 2;
        int words = Ray.words(rays.size());
        budget.checkpoint(words + (long) inequalities.length);
        int onFace = 0;
        for (int w = 0; w < words && onFace <= 2; w++) {
            long onAll = -1;
            for (int k = 0; k < inequalities.length && onAll != 0; k++) onAll &= raysTightOn[inequalities[k]][w];
            onFace += Long.bitCount(onAll);
        }
        return onFace > 2;
    }

    private static int[] members(long[] words) {
        BitSet set = BitSet.valueOf(words);
        int[] members = new int[set.cardinality()];
        for (int k = 0; k < members.length; k++) members[k] = set.nextSetBit(k == 0 ? 0 : members[k - 1] + 1);
        return members;
    }
}
