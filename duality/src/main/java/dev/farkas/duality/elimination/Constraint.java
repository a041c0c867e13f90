package dev.farkas.duality.elimination;

import dev.farkas.number.Rational;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** An inequality {@code a·x ≥ side}, or an equation, that knows how it follows from the program's own. */
final class Constraint {
    final Rational[] coefficients;

    /** The coefficients as doubles, for guesses. */
    final double[] rounded;

    final Rational side;
    final boolean isEquation;
    final Derivation derivation;

    /** The inequalities, as they were after the last substitution, that this is a combination of. */
    final BitSet history;

    /** The variables that any of those has. */
    final BitSet ancestralVariables;

    Constraint(Rational[] coefficients, Rational side, boolean isEquation, Derivation derivation) {
        this(coefficients, side, isEquation, derivation, new BitSet(), new BitSet());
    }

    private Constraint(
            Rational[] coefficients,
            Rational side,
            boolean isEquation,
            Derivation derivation,
            BitSet history,
            BitSet ancestralVariables) {
        this.coefficients = coefficients;
        this.rounded =
                Arrays.stream(coefficients).mapToDouble(Rational::doubleValue).toArray();
        this.side = side;
        this.isEquation = isEquation;
        this.derivation = derivation;
        this.history = history;
        this.ancestralVariables = ancestralVariables;
    }

    /** Makes this the whole of its own history. */
    void startHistory(int number) {
        history.set(number);
        for (int j = 0; j < coefficients.length; j++) ancestralVariables.set(j, sign(j) != 0);
    }

    int sign(int variable) {
        return coefficients[variable].signum();
    }

    /** Returns the first variable that it has, or -1. */
    int leading() {
        for (int j = 0; j < coefficients.length; j++) {
            if (sign(j) != 0) return j;
        }
        return -1;
    }

    /** Tells whether it has no variable and is false. */
    boolean isContradiction() {
        return leading() < 0 && (isEquation ? !side.isZero() : side.signum() > 0);
    }

    /**
     * Adds the multiple of another that cancels a variable, and scales the first coefficient to 1 or -1. The other must
     * be an equation, or have the opposite sign in that variable.
     */
    Constraint without(int variable, Constraint other) {
        Rational factor =
                coefficients[variable].divide(other.coefficients[variable]).negate();
        Rational[] sum = new Rational[coefficients.length];
        Arrays.setAll(sum, j -> coefficients[j].add(factor.multiply(other.coefficients[j])));
        Rational scale = Arrays.stream(sum)
                .filter(value -> !value.isZero())
                .findFirst()
                .orElse(Rational.ONE)
                .abs();
        Arrays.setAll(sum, j -> sum[j].divide(scale));
        return new Constraint(
                sum,
                side.add(factor.multiply(other.side)).divide(scale),
                isEquation,
                Derivation.sum(Rational.ONE.divide(scale), derivation, factor.divide(scale), other.derivation),
                union(history, other.history),
                union(ancestralVariables, other.ancestralVariables));
    }

    static BitSet union(BitSet first, BitSet second) {
        BitSet union = (BitSet) first.clone();
        union.or(second);
        return union;
    }

    /** Returns the value of a variable at which this holds with equality, given the others; side 0 if homogeneous. */
    Rational solvedFor(int variable, Rational[] point, boolean homogeneous) {
        Rational rest = homogeneous ? Rational.ZERO : side;
        for (int j = 0; j < point.length; j++) {
            if (j != variable) rest = rest.subtract(coefficients[j].multiply(point[j]));
        }
        return rest.divide(coefficients[variable]);
    }

    /** Returns about the memory that it takes. */
    long bytes() {
        long bytes = 400 + (history.size() + ancestralVariables.size()) / 8 + 12L * coefficients.length;
        for (Rational value : coefficients) {
            if (value.isZero()) continue;
            int bits = value.numerator().bitLength() + value.denominator().bitLength();
            bytes += bits < 64 ? 32 : 200 + bits / 8;
        }
        return bytes;
    }

    String text(List<String> names) {
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < coefficients.length; j++) {
            if (sign(j) == 0) continue;
            text.append(text.isEmpty() ? (sign(j) < 0 ? "-" : "") : sign(j) < 0 ? " - " : " + ");
            Rational size = coefficients[j].abs();
            text.append(size.equals(Rational.ONE) ? "" : size + " ").append(names.get(j));
        }
        return (text.isEmpty() ? "0" : text) + (isEquation ? " = " : " >= ") + side;
    }
}
