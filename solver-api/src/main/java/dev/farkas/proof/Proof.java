package dev.farkas.proof;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The checker of integer proofs. It takes one step at a time, and gives a {@link Fact} for it or throws a
 * {@link ProofException}. A fact holds at every point of the axioms that meets the fact's assumptions.
 *
 * <p>It keeps no step but the last. A fact lives as long as the caller holds it, so a proof of any length can stream
 * through. It is for one thread.
 */
public final class Proof {
    private static final int[] NONE = {};

    private final Axioms axioms;
    private final ProofSink sink;
    private final List<Fact> given = new ArrayList<>();

    /** The coefficients of the sum that is being checked, and the variables that have one; null between steps. */
    private final @Nullable Rational[] sum;

    private final int[] touched;
    private int count;
    private long sums;
    private @Nullable Fact last;

    /** Begins a proof, whose accepted steps go to a sink. */
    public Proof(Axioms axioms, ProofSink sink) {
        this.axioms = axioms;
        this.sink = sink;
        sum = new Rational[axioms.variableNames().size()];
        touched = new int[sum.length];
        for (Relation constraint : axioms.constraints()) given.add(new Fact(this, count++, vetted(constraint), NONE));
        last = given.isEmpty() ? null : given.get(count - 1);
        sink.start(axioms);
    }

    /** Returns what the proof is about. */
    public Axioms axioms() {
        return axioms;
    }

    /** Returns one of the axioms' constraints. */
    public Fact axiom(int index) {
        return given.get(index);
    }

    /** Returns the number of steps so far. */
    public int steps() {
        return count - given.size();
    }

    /** Assumes a constraint. */
    public Fact assume(Relation claim) {
        return accept(claim, new int[] {count}, Rule.ASSUMPTION, List.of(), List.of());
    }

    /** Derives a claim from a sum of multiples of different facts. */
    public Fact combine(Relation claim, List<Fact> premises, List<Rational> multipliers) {
        require(add(premises, multipliers).implies(claim), "the combination does not give the constraint");
        return accept(claim, assumptionsOf(premises, multipliers), Rule.COMBINATION, premises, multipliers);
    }

    /** Derives a claim from such a sum, which must be integral, with its side rounded inwards. */
    public Fact round(Relation claim, List<Fact> premises, List<Rational> multipliers) {
        Relation total = add(premises, multipliers);
        require(total.sense() != 0, "an equation cannot be rounded");
        require(axioms.isIntegral(total.terms()), "the combination is not integral, so it cannot be rounded");
        Rational side =
                total.sense() > 0 ? total.side().ceiling() : total.side().floor();
        require(
                new Relation(total.terms(), total.sense(), side).implies(claim),
                "rounding does not give the constraint");
        return accept(claim, assumptionsOf(premises, multipliers), Rule.ROUNDING, premises, multipliers);
    }

    /** Derives a claim that two facts imply, and discharges their assumptions: an integral w ≤ k, and w ≥ k + 1. */
    public Fact join(Relation claim, Fact first, Fact firstBranch, Fact second, Fact secondBranch) {
        List<Fact> premises = List.of(first, firstBranch, second, secondBranch);
        premises.forEach(this::requireOwn);
        boolean inOrder = firstBranch.relation().sense() < 0;
        Relation down = (inOrder ? firstBranch : secondBranch).relation();
        Relation up = (inOrder ? secondBranch : firstBranch).relation();
        require(
                down.sense() < 0
                        && down.side().isInteger()
                        && axioms.isIntegral(down.terms())
                        && up.equals(new Relation(down.terms(), 1, down.side().add(Rational.ONE))),
                "the two branches do not cover all integer points");
        require(
                first.relation().implies(claim) && second.relation().implies(claim),
                "the constraint does not hold in both branches");
        int[] open = union(without(first.assumptions, firstBranch), without(second.assumptions, secondBranch));
        return accept(claim, open, Rule.JOIN, premises, List.of());
    }

    /** Returns if the last constraint rests on no assumption and implies a claim, and throws if not. */
    public void requireProved(Relation claim) {
        if (last == null || !last.relation().implies(claim)) {
            throw new ProofException("the last constraint does not prove the claim");
        }
        if (last.assumptions.length > 0) {
            throw new ProofException("the assumption at index " + last.assumptions[0] + " is left open");
        }
    }

    private Relation add(List<Fact> premises, List<Rational> multipliers) {
        require(premises.size() == multipliers.size(), "each premise needs one multiplier");
        int sense = 0;
        sums++;
        for (int p = 0; p < premises.size(); p++) {
            Fact premise = premises.get(p);
            requireOwn(premise);
            require(premise.lastSum != sums, "a premise is used twice");
            premise.lastSum = sums;
            int direction = premise.relation().sense() * multipliers.get(p).signum();
            require(direction * sense >= 0, "the multipliers mix ≥ with ≤");
            if (direction != 0) sense = direction;
        }
        Rational side = Rational.ZERO;
        int size = 0;
        for (int p = 0; p < premises.size(); p++) {
            Relation premise = premises.get(p).relation();
            Rational multiplier = multipliers.get(p);
            side = side.add(multiplier.multiply(premise.side()));
            for (int k = 0; k < premise.terms().size(); k++) {
                int j = premise.terms().index(k);
                Rational term = multiplier.multiply(premise.terms().value(k));
                Rational before = sum[j];
                if (before == null) touched[size++] = j;
                sum[j] = before == null ? term : before.add(term);
            }
        }
        List<Rational> values = new ArrayList<>(size);
        for (int k = 0; k < size; k++) {
            values.add(Objects.requireNonNull(sum[touched[k]]));
            sum[touched[k]] = null;
        }
        return new Relation(LinearForm.of(Arrays.copyOf(touched, size), values), sense, side);
    }

    private Fact accept(Relation claim, int[] assumptions, Rule rule, List<Fact> premises, List<Rational> multipliers) {
        require(count < Integer.MAX_VALUE, "the proof is past the limit of " + Integer.MAX_VALUE + " constraints");
        Fact fact = new Fact(this, count, vetted(claim), assumptions);
        count++;
        last = fact;
        sink.add(fact, rule, premises, multipliers);
        return fact;
    }

    private static int[] assumptionsOf(List<Fact> premises, List<Rational> multipliers) {
        int[] all = NONE;
        for (int p = 0; p < premises.size(); p++) {
            if (!multipliers.get(p).isZero()) all = union(all, premises.get(p).assumptions);
        }
        return all;
    }

    private static int[] union(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) return a.length == 0 ? b : a;
        int[] both = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
            both[size] = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            if (i < a.length && a[i] == both[size]) i++;
            if (j < b.length && b[j] == both[size]) j++;
        }
        return Arrays.copyOf(both, size);
    }

    private static int[] without(int[] assumptions, Fact discharged) {
        return Arrays.stream(assumptions)
                .filter(index -> index != discharged.index())
                .toArray();
    }

    private Relation vetted(Relation relation) {
        LinearForm terms = relation.terms();
        require(terms.size() == 0 || terms.index(terms.size() - 1) < sum.length, "there is no such variable");
        return relation;
    }

    private void requireOwn(Fact fact) {
        require(fact.proof == this, "a premise is from another proof");
    }

    private static void require(boolean holds, String fault) {
        if (!holds) throw new ProofException(fault);
    }
}
