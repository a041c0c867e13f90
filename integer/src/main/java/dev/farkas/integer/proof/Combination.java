package dev.farkas.integer.proof;

import dev.farkas.number.Rational;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Relation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sum of multiples of facts that says {@code terms ≥ side}, and is not yet a step of the proof. */
public final class Combination {
    private final Argument argument;
    private final Map<Fact, Rational> weights = new LinkedHashMap<>();
    private Rational side = Rational.ZERO;
    private boolean complete = true;

    Combination(Argument argument) {
        this.argument = argument;
    }

    /** Adds a multiple of the side of a range that the weight's sign calls for, or notes that it is missing. */
    public Combination add(Range range, Rational weight) {
        if (weight.isZero()) return this;
        Fact fact = range.side(weight.signum());
        if (fact == null) {
            complete = false;
        } else {
            weights.merge(fact, weight, Rational::add);
            side = side.add(weight.multiply(fact.relation().side()));
        }
        return this;
    }

    /** Tells whether every side that was called for exists. If not, nothing can be derived. */
    public boolean isComplete() {
        return complete;
    }

    public Rational side() {
        return side;
    }

    public LinearForm terms() {
        weights.forEach((fact, weight) -> argument.sum.add(fact.relation().terms(), weight));
        return argument.sum.take();
    }

    /** Derives the sum as it is. */
    public Fact derive() {
        return derive(new Relation(terms(), 1, side), Rational.ONE);
    }

    /** Derives a claim that a multiple of the sum implies. */
    public Fact derive(Relation claim, Rational factor) {
        return argument.proof.combine(claim, List.copyOf(weights.keySet()), times(factor));
    }

    /** Derives an integral multiple of the sum, with its side rounded. A negative factor gives a ≤. */
    public Fact deriveRounded(Rational factor) {
        Rational scaled = side.multiply(factor);
        Relation claim = new Relation(
                terms().times(factor), factor.signum(), factor.signum() > 0 ? scaled.ceiling() : scaled.floor());
        List<Fact> premises = new ArrayList<>(weights.keySet());
        List<Rational> multipliers = times(factor);
        if (premises.stream()
                .allMatch(p -> p.relation().sense() == 0
                        || weights.getOrDefault(p, side).isZero())) {
            // A sum of equations is an equation, which has no direction to be rounded in.
            premises = List.of(derive());
            multipliers = List.of(factor);
        }
        return argument.proof.round(claim, premises, multipliers);
    }

    private List<Rational> times(Rational factor) {
        if (factor.equals(Rational.ONE)) return List.copyOf(weights.values());
        return weights.values().stream().map(factor::multiply).toList();
    }
}
