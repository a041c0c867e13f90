package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Turns the changes that have led to a dead end into nogoods. A change is replaced with its causes until its level has
 * only one left, the first unique implication point. That is done for the last level, and then for all the others.
 */
final class ConflictAnalysis {
    private final Domain domain;
    private final Trail trail;
    private final Nogoods nogoods;
    private final int longest;
    private final BitSet places = new BitSet();
    private final IntConsumer cause = places::set;

    /** Hears of each side that is in a nogood. */
    IntConsumer listener = side -> {};

    long learnt;
    long work;

    ConflictAnalysis(Domain domain, Trail trail, Nogoods nogoods) {
        this.domain = domain;
        this.trail = trail;
        this.nogoods = nogoods;
        longest = 15 + Math.min(trail.integral.length / 10, 300);
    }

    /** Starts a new conflict, and returns what takes the places of its changes. */
    IntConsumer begin() {
        places.clear();
        return cause;
    }

    void learn() {
        int count = places.cardinality();
        if (count == 0) {
            domain.ruleOutEverything();
            return;
        }
        if (count > 10 * longest) return;
        int below = reduceLevel(places.length() - 1);
        int first = add(longest);
        while (places.previousSetBit(below) >= 0 && places.cardinality() <= 10 * longest) {
            below = reduceLevel(places.previousSetBit(below));
        }
        add(Math.min(first - 1, longest));
    }

    /** Resolves the level whose last change is at a place, and returns the place before that level. */
    private int reduceLevel(int latest) {
        int start = trail.startOfLevelAt(latest);
        for (int at = latest; at >= start; at = places.previousSetBit(at - 1)) {
            boolean alone = places.previousSetBit(at - 1) < start;
            Reason reason = trail.reason[at];
            if (reason == null || (alone && trail.integral[trail.side[at] >> 1])) continue;
            places.clear(at);
            reason.explain(at, cause);
            work += reason instanceof Inequality row ? 20 + 4L * row.side.length : 40;
        }
        return start - 1;
    }

    /** Adds the present set as a nogood, unless it is too long, and returns its length. */
    private int add(int mostLength) {
        IntList kept = new IntList();
        for (int at = places.length() - 1; at >= 0; at = places.previousSetBit(at - 1)) {
            kept.add(at);
            for (int weaker = trail.previous[at]; weaker != Trail.NOWHERE; weaker = trail.previous[weaker]) {
                places.clear(weaker);
            }
        }
        work += 4L * kept.size();
        if (kept.size() > mostLength) return kept.size();
        int[] sides = new int[kept.size()];
        double[] values = new double[kept.size()];
        for (int k = 0; k < sides.length; k++) {
            sides[k] = trail.side[kept.get(k)];
            values[k] = trail.after[kept.get(k)];
            listener.accept(sides[k]);
        }
        learnt++;
        if (sides.length == 0) {
            domain.ruleOutEverything();
        } else if (sides.length == 1) {
            domain.raiseGlobally(sides[0] ^ 1, trail.negation(sides[0], values[0]));
        } else {
            nogoods.add(sides, values);
        }
        return sides.length;
    }
}
