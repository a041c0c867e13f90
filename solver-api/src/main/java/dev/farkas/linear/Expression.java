package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * An immutable linear expression, such as {@code x.times(2).plus(1.5, y)}. Each operation takes constant time, so a
 * long sum can be built term by term. A double stands for {@linkplain Rational#ofDecimal its shortest decimal}.
 */
public sealed class Expression permits Variable {
    /** The empty sum. */
    public static final Expression ZERO = new Expression(Rational.ONE, List.of(), Rational.ZERO);

    // The value is factor * (the sum of the parts) + constant.
    private final Rational factor;
    private final List<Expression> parts;
    private final Rational constant;

    Expression(Rational factor, List<Expression> parts, Rational constant) {
        this.factor = factor;
        this.parts = parts;
        this.constant = constant;
    }

    /** Returns the sum of some expressions or variables. */
    public static Expression sum(Iterable<? extends Expression> terms) {
        List<Expression> parts = new ArrayList<>();
        terms.forEach(parts::add);
        return new Expression(Rational.ONE, parts, Rational.ZERO);
    }

    /** Returns {@code this + other}. */
    public final Expression plus(Expression other) {
        return new Expression(Rational.ONE, List.of(this, other), Rational.ZERO);
    }

    /** Returns {@code this + coefficient * other}. */
    public final Expression plus(double coefficient, Expression other) {
        return plus(other.times(coefficient));
    }

    /** Returns {@code this + value}. */
    public final Expression plus(double value) {
        return plus(exact(value));
    }

    /** Returns {@code this + value}. */
    public final Expression plus(Rational value) {
        return new Expression(Rational.ONE, List.of(this), value);
    }

    /** Returns {@code this - other}. */
    public final Expression minus(Expression other) {
        return plus(-1, other);
    }

    /** Returns {@code this - value}. */
    public final Expression minus(double value) {
        return plus(-value);
    }

    /** Returns {@code coefficient * this}. */
    public final Expression times(double coefficient) {
        return times(exact(coefficient));
    }

    /** Returns {@code coefficient * this}. */
    public final Expression times(Rational coefficient) {
        return new Expression(coefficient, List.of(this), Rational.ZERO);
    }

    /** Returns the condition {@code this ≥ value}. Like the other comparisons, it changes no model until required. */
    public final Condition isAtLeast(double value) {
        return Condition.comparison(minus(value), false);
    }

    /** Returns the condition {@code this ≤ value}. */
    public final Condition isAtMost(double value) {
        return isAbove(value).not();
    }

    /** Returns the condition {@code this > value}. */
    public final Condition isAbove(double value) {
        return Condition.comparison(minus(value), true);
    }

    /** Returns the condition {@code this < value}. */
    public final Condition isBelow(double value) {
        return isAtLeast(value).not();
    }

    /** Returns the condition {@code lower ≤ this ≤ upper}. */
    public final Condition isBetween(double lower, double upper) {
        return isAtLeast(lower).and(isAtMost(upper));
    }

    /** Returns the condition {@code this = value}. */
    public final Condition isEqualTo(double value) {
        return isBetween(value, value);
    }

    private static Rational exact(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("an expression cannot have the number " + value);
        }
        return Rational.ofDecimal(value);
    }

    /**
     * Hands each term to the consumer, and returns the constant. Weights flow down from the top, and a part passes its
     * own on only when all its users have added to it. So one that is used twice, as in compound interest, is expanded
     * once.
     */
    final Rational expand(BiConsumer<Variable, Rational> terms) {
        IdentityHashMap<Expression, Share> shares = countUses();
        Deque<Expression> ready = new ArrayDeque<>(List.of(this));
        Rational total = Rational.ZERO;
        while (!ready.isEmpty()) {
            Expression next = ready.pop();
            Share own = shares.remove(next);
            Rational weight = own == null ? Rational.ONE : own.weight;
            if (next instanceof Variable variable) terms.accept(variable, weight);
            total = total.add(weight.multiply(next.constant));
            Rational passed = weight.multiply(next.factor);
            for (Expression part : next.parts) {
                Share share = Objects.requireNonNull(shares.get(part));
                share.weight = share.weight.add(passed);
                if (--share.usesLeft == 0) ready.push(part);
            }
        }
        return total;
    }

    private IdentityHashMap<Expression, Share> countUses() {
        IdentityHashMap<Expression, Share> shares = new IdentityHashMap<>();
        Deque<Expression> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            for (Expression part : open.pop().parts) {
                if (shares.computeIfAbsent(part, first -> new Share()).usesLeft++ == 0) open.push(part);
            }
        }
        return shares;
    }

    /** What a part of an expression has received so far. */
    private static final class Share {
        Rational weight = Rational.ZERO;
        int usesLeft;
    }
}
