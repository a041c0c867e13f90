package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.CutSelection;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.relaxation.CutCleaner;
import dev.farkas.integer.relaxation.CutPool;
import dev.farkas.integer.relaxation.SavedBasis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One round of cuts: the generators fill the pool, and the selection moves some of it to the relaxation. */
final class Separation {
    /** The rounds for which a cut may be slack at the root, and the nodes in the tree, before it leaves. */
    private static final int ROOT_AGE = 2;

    private static final int TREE_AGE = 15;

    private final Workspace space;
    private final Job job;
    private final int firstCut;
    private final List<Supervised<CutGenerator>> generators;
    private final Supervised<CutSelection> selection;
    private final CutPool pool;
    private final CutCleaner cleaner;
    /** The rounds since each generator last had a cut chosen. */
    private final Map<String, Integer> fruitless = new HashMap<>();

    /** Whether the cuts have been dropped as not worth their price. */
    private boolean withdrawn;

    Separation(Workspace space) {
        this.space = space;
        job = space.job;
        firstCut = space.mip.rowCount();
        generators = Supervised.allOf("the cut generator", IntegerOptions.CUTS, job.run);
        selection = Supervised.of("the cut selection", IntegerOptions.CUT_SELECTION, job.run);
        pool = new CutPool(job.budget);
        cleaner = new CutCleaner(space.mip, space.domain);
        generators.forEach(generator -> count(generator.key("cuts"), 0));
    }

    boolean isOn() {
        return !generators.isEmpty();
    }

    boolean hasEssentialCuts() {
        return generators.stream().anyMatch(generator -> generator.get(CutGenerator::isEssential));
    }

    /** Puts the cuts from before a restart into the relaxation. */
    void inherit(List<Constraint> cuts) {
        List<Constraint> kept = new ArrayList<>();
        for (Constraint cut : cuts) {
            Constraint cleaned = cleaner.clean(cut.terms(), 1, cut.upper());
            if (cleaned != null && !becomesBound(cleaned)) kept.add(pool.add(cleaned, ""));
        }
        pool.exchange(space.relaxation, firstCut, kept, ROOT_AGE);
    }

    /** Puts the cuts of another thread into the relaxation as they are, so that its bases fit here. */
    void adopt(List<Constraint> cuts) {
        pool.exchange(
                space.relaxation,
                firstCut,
                cuts.stream().map(cut -> pool.add(cut, "")).toList(),
                ROOT_AGE);
    }

    /** Installs the basis of an earlier node. Cuts that bind in it come back, since without them it is no basis. */
    void resumeFrom(SavedBasis basis) {
        List<Constraint> needed = withdrawn ? List.of() : space.relaxation.cutsNeededFor(basis);
        if (!needed.isEmpty()) {
            List<Constraint> pooled =
                    needed.stream().map(cut -> pool.add(cut, "")).toList();
            pool.exchange(space.relaxation, firstCut, pooled, TREE_AGE);
        }
        space.relaxation.setBasis(basis);
    }

    /**
     * Looks for cuts against the solution of the present node, and returns whether the relaxation has got any.
     *
     * @param generate whether to ask all generators, and not only the pool and those that are essential
     */
    boolean round(boolean generate) {
        job.watch.withinBounds(space.mip, space::globalLower, space::globalUpper, "propagation");
        for (Supervised<CutGenerator> generator : generators) {
            if (!generator.get(CutGenerator::isEssential) && !(generate && isDue(generator))) continue;
            generator.run(part -> part.separate(space, cut -> take(cut, generator)));
            space.closeProbe();
        }
        List<Constraint> candidates = pool.violatedBy(space.solution.value);
        if (candidates.isEmpty()) return false;
        List<Constraint> chosen = selection.get(part -> List.copyOf(part.select(space, List.copyOf(candidates))));
        space.closeProbe();
        for (Constraint cut : chosen) {
            if (!pool.isWaiting(cut)) throw selection.blame("chose a cut that is no candidate");
            if (pool.origin(cut).isEmpty()) continue;
            count(pool.origin(cut), 1);
            fruitless.remove(pool.origin(cut));
        }
        if (!chosen.isEmpty()) {
            pool.exchange(space.relaxation, firstCut, chosen, space.depth == 0 ? ROOT_AGE : TREE_AGE);
        }
        return !chosen.isEmpty();
    }

    /** A generator whose cuts are not chosen is asked in the rounds 1, 2, 4, 8 and so on after its last success. */
    private boolean isDue(Supervised<CutGenerator> generator) {
        return Integer.bitCount(fruitless.merge(generator.key("cuts"), 1, Integer::sum)) == 1;
    }

    private void take(Constraint cut, Supervised<CutGenerator> generator) {
        generator.vet(cut, space.mip.variableCount());
        job.budget.checkpoint(15L * cut.terms().size());
        for (int sign = -1; sign <= 1; sign += 2) {
            if (cut.side(sign) == Double.POSITIVE_INFINITY) continue;
            Constraint cleaned = cleaner.clean(cut.terms(), sign, cut.side(sign));
            if (cleaned == null) continue;
            job.watch.vetCut(space.mip, cleaned, generator);
            boolean violated = cleaned.violation(space.solution.value) > Numbers.FEASIBILITY;
            if (violated && !becomesBound(cleaned)) pool.add(cleaned, generator.key("cuts"));
        }
    }

    /** A cut on one integer variable is better kept as a bound. */
    private boolean becomesBound(Constraint cut) {
        Terms terms = cut.terms();
        if (terms.size() != 1 || !space.mip.isInteger(terms.index(0))) return false;
        int j = terms.index(0);
        double limit = cut.upper() / terms.value(0);
        Change bound =
                terms.value(0) > 0 ? Change.atMost(j, Numbers.floor(limit)) : Change.atLeast(j, Numbers.ceil(limit));
        space.domain.raiseGlobally(bound.side(), bound.value());
        if (bound.value() > space.domain.bound(bound.side())) space.deductions.add(bound);
        return true;
    }

    /** Adds constraints on the user's variables to the relaxation, as they are; returns whether any is new to it. */
    boolean addLazy(List<Constraint> constraints) {
        List<Constraint> added = new ArrayList<>();
        for (Constraint constraint : constraints) {
            Constraint row = space.mip.fromUser(constraint);
            space.relaxation.expect(row);
            for (int sign = -1; sign <= 1; sign += 2) {
                if (row.side(sign) == Double.POSITIVE_INFINITY) continue;
                Constraint cut = pool.addExactly(row.terms().times(sign).atMost(row.side(sign)));
                if (pool.isWaiting(cut)) added.add(cut);
            }
        }
        if (added.isEmpty()) return false;
        count("lazy_constraints", added.size());
        pool.exchange(space.relaxation, firstCut, added, Integer.MAX_VALUE);
        return true;
    }

    /** Notes which cuts are slack in the solution of the present node. */
    void age() {
        pool.age(space.relaxation, firstCut);
    }

    /** Returns the cuts that bind in the solution of the present node. */
    List<Constraint> bindingCuts() {
        return IntStream.range(firstCut, space.rowCount())
                .filter(i -> !space.relaxation.isSlack(i))
                .mapToObj(space::row)
                .toList();
    }

    /** Drops all the other cuts. */
    void dropSlackCuts() {
        pool.exchange(space.relaxation, firstCut, List.of(), -1);
    }

    /** Drops all cuts, binding or not. Lazy constraints come back when they are violated. */
    void dropGeneratedCuts() {
        withdrawn = true;
        pool.withdrawAll(space.relaxation);
    }

    /** Drops the cuts that have long been slack in the tree, if they are enough to be worth a new matrix. */
    void dropOldCuts() {
        if (pool.countOlderThan(TREE_AGE, space.relaxation) > space.relaxation.rowCount() / 10) {
            pool.exchange(space.relaxation, firstCut, List.of(), TREE_AGE);
        }
    }

    private void count(String key, long amount) {
        if (job.isTop()) job.run.count(key, amount);
    }

    void book() {
        generators.forEach(generator -> generator.bookTime(job.run, generator.key("cuts")));
    }
}
