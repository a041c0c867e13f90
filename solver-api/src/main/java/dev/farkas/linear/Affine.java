package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.LinkedHashMap;
import java.util.Map;

/** An expression multiplied out: a coefficient that is not zero for some variables, by index, and a constant. */
record Affine(Map<Integer, Rational> terms, Rational constant) {
    static final Affine ZERO = new Affine(Map.of(), Rational.ZERO);
    static final Affine ONE = new Affine(Map.of(), Rational.ONE);

    static Affine of(Expression expression, BulkBuilder owner) {
        Map<Integer, Rational> terms = new LinkedHashMap<>();
        Rational constant = expression.expand((variable, value) -> terms.put(variable.indexIn(owner), value));
        terms.values().removeIf(Rational::isZero);
        return new Affine(terms, constant);
    }

    /** Returns the sum of some functions, in time linear in their size. */
    static Affine sum(Iterable<Affine> functions) {
        Map<Integer, Rational> terms = new LinkedHashMap<>();
        Rational constant = Rational.ZERO;
        for (Affine function : functions) {
            function.terms.forEach((variable, value) -> terms.merge(variable, value, Rational::add));
            constant = constant.add(function.constant);
        }
        terms.values().removeIf(Rational::isZero);
        return new Affine(terms, constant);
    }

    /** Returns {@code this + factor * other}. */
    Affine plus(Rational factor, Affine other) {
        Map<Integer, Rational> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((variable, value) -> sum.merge(variable, factor.multiply(value), Rational::add));
        sum.values().removeIf(Rational::isZero);
        return new Affine(sum, constant.add(factor.multiply(other.constant)));
    }

    Affine minus(Affine other) {
        return plus(Rational.ONE.negate(), other);
    }
}
