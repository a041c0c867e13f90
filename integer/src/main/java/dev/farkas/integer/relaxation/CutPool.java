package dev.farkas.integer.relaxation;

import dev.farkas.integer.model.Hashes;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All cuts that are known, in the relaxation or not. A cut ages while it is slack in the relaxation, and then leaves
 * that; it ages while it waits unviolated, and is then forgotten.
 */
public final class CutPool {
    /** A point must be this far beyond a cut for it to count as violated. */
    public static final double LEAST_EFFICACY = 1e-4;

    private static final int MOST_WAITING_AGE = 30;

    private static final class Entry {
        final Constraint cut;
        final String origin;
        final double norm;
        final long hash;
        boolean inUse;
        int age;

        Entry(Constraint cut, String origin, long hash) {
            this.cut = cut;
            this.origin = origin;
            this.hash = hash;
            norm = cut.terms().norm();
        }
    }

    private final Budget budget;
    private final Map<Long, Entry> byHash = new LinkedHashMap<>();
    private final IdentityHashMap<Constraint, Entry> byCut = new IdentityHashMap<>();

    public CutPool(Budget budget) {
        this.budget = budget;
    }

    /** Adds a cut that has only an upper side, and returns it, or its twin if that is known. */
    public Constraint add(Constraint cut, String origin) {
        return add(cut, origin, hashOf(cut));
    }

    /** Adds a constraint of the problem likewise. A twin that is the same only to seven digits does not stand in. */
    public Constraint addExactly(Constraint row) {
        long hash = hashOf(row);
        for (Entry twin = byHash.get(hash); twin != null && !areSame(twin.cut, row); twin = byHash.get(hash)) hash++;
        return add(row, "", hash);
    }

    private static long hashOf(Constraint cut) {
        return Hashes.of(cut.terms(), 1) + Double.hashCode(cut.upper());
    }

    private static boolean areSame(Constraint one, Constraint other) {
        return one.upper() == other.upper() && byVariable(one.terms()).equals(byVariable(other.terms()));
    }

    private static Map<Integer, Double> byVariable(Terms terms) {
        return IntStream.range(0, terms.size()).boxed().collect(Collectors.toMap(terms::index, terms::value));
    }

    private Constraint add(Constraint cut, String origin, long hash) {
        Entry entry = byHash.computeIfAbsent(hash, key -> new Entry(cut, origin, key));
        byCut.put(entry.cut, entry);
        if (!entry.inUse) entry.age = 0;
        return entry.cut;
    }

    /** Returns the name of what made a cut. */
    public String origin(Constraint cut) {
        return entry(cut).origin;
    }

    public boolean isWaiting(Constraint cut) {
        return byCut.containsKey(cut) && !entry(cut).inUse;
    }

    private Entry entry(Constraint cut) {
        return Objects.requireNonNull(byCut.get(cut));
    }

    /** Returns the waiting cuts that a point violates. The others age. */
    public List<Constraint> violatedBy(double[] point) {
        List<Constraint> violated = new ArrayList<>();
        List<Entry> stale = new ArrayList<>();
        for (Entry entry : byHash.values()) {
            if (entry.inUse) continue;
            budget.charge(entry.cut.terms().size() + 10);
            if (entry.cut.violation(point) > Math.max(LEAST_EFFICACY * entry.norm, 10 * Numbers.FEASIBILITY)) {
                violated.add(entry.cut);
            }
            if (++entry.age > MOST_WAITING_AGE) stale.add(entry);
        }
        for (Entry entry : stale) {
            if (violated.contains(entry.cut)) continue;
            byHash.remove(entry.hash);
            byCut.remove(entry.cut);
        }
        return violated;
    }

    /** Lets the cuts that are slack in a solved relaxation age, and makes the others young. */
    public void age(Relaxation relaxation, int firstCut) {
        for (int i = firstCut; i < relaxation.rowCount(); i++) {
            Entry entry = entry(relaxation.row(i));
            entry.age = relaxation.isSlack(i) ? entry.age + 1 : 0;
        }
    }

    /** Returns how many cuts in the relaxation have been slack for more than so long. */
    public int countOlderThan(int age, Relaxation relaxation) {
        return (int)
                relaxation.cuts().stream().filter(cut -> entry(cut).age > age).count();
    }

    /** Adds cuts from the pool to a relaxation, and takes back those that have been slack for more than so long. */
    public void exchange(Relaxation relaxation, int firstCut, List<Constraint> added, int mostAge) {
        List<Constraint> cuts = new ArrayList<>();
        for (int i = firstCut; i < relaxation.rowCount(); i++) {
            Entry entry = entry(relaxation.row(i));
            entry.inUse = entry.age <= mostAge || !relaxation.isSlack(i);
            if (entry.inUse) {
                cuts.add(entry.cut);
            } else {
                entry.age = 0;
            }
        }
        if (added.isEmpty() && cuts.size() == relaxation.rowCount() - firstCut) return;
        for (Constraint cut : added) {
            Entry entry = entry(cut);
            if (!entry.inUse) cuts.add(cut);
            entry.inUse = true;
            entry.age = 0;
        }
        relaxation.setCuts(cuts);
    }

    /** Takes all cuts back from a relaxation, at the price of its basis. */
    public void withdrawAll(Relaxation relaxation) {
        if (relaxation.cuts().isEmpty()) return;
        relaxation.cuts().forEach(cut -> entry(cut).inUse = false);
        relaxation.setCuts(List.of());
    }
}
