package dev.farkas.number;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of numbers, each readable as a double or exactly.
 *
 * <p>An entry given as a double stands for {@linkplain Rational#ofDecimal its shortest decimal}, so it costs eight
 * bytes and is exact all the same. Only entries given as a {@link Rational} are stored twice.
 */
public final class RealVector {
    private final double[] values;
    private final @Nullable Rational @Nullable [] rationals;

    private RealVector(double[] values, @Nullable Rational @Nullable [] rationals) {
        this.values = values;
        this.rationals = rationals;
    }

    /** Returns a vector with a copy of the given doubles. */
    public static RealVector of(double... values) {
        double[] copy = new double[values.length];
        for (int i = 0; i < copy.length; i++) copy[i] = values[i] + 0.0; // turns -0.0 into 0.0
        return new RealVector(copy, null);
    }

    /** Returns a vector with a copy of the given fractions. */
    public static RealVector ofExact(Rational... values) {
        Builder builder = builder();
        for (Rational value : values) builder.add(value);
        return builder.build();
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of entries. */
    public int size() {
        return values.length;
    }

    /** Returns the double nearest to an entry. */
    public double get(int index) {
        return values[index];
    }

    /** Tells whether an entry has an exact value: it is neither infinite nor NaN. */
    public boolean isFinite(int index) {
        return Double.isFinite(values[index]) || isRational(index);
    }

    /** Returns the exact value of a {@linkplain #isFinite finite} entry. */
    public Rational exact(int index) {
        Rational stored = rationals == null ? null : rationals[index];
        return stored == null ? Rational.ofDecimal(values[index]) : stored;
    }

    /** Returns the sign of an entry's exact value, which may be too small for a double. */
    public int signum(int index) {
        return isRational(index) ? exact(index).signum() : (int) Math.signum(values[index]);
    }

    /** Tells whether an entry was given as a {@link Rational}, so that its double may not tell its value. */
    public boolean isRational(int index) {
        return rationals != null && rationals[index] != null;
    }

    /** Tells whether every entry was given as a {@link Rational}. */
    public boolean isExact() {
        for (int i = 0; i < values.length; i++) {
            if (!isRational(i)) return false;
        }
        return true;
    }

    /** Returns the entries as a new array of doubles. */
    public double[] toArray() {
        return values.clone();
    }

    /** Tells whether the other vector has the same exact values, however they were given. */
    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof RealVector other) || !Arrays.equals(values, other.values)) return false;
        for (int i = 0; i < values.length; i++) {
            if (!isRational(i) && !other.isRational(i)) continue;
            if (!isFinite(i) || !other.isFinite(i) || !exact(i).equals(other.exact(i))) return false;
        }
        return true;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < values.length; i++) {
            text.add(isRational(i) ? exact(i).toString() : Double.toString(values[i]));
        }
        return text.toString();
    }

    /** A growing list of numbers that becomes a {@link RealVector}. */
    public static final class Builder {
        private double[] values = new double[8];
        private @Nullable Rational @Nullable [] rationals;
        private int size;

        private Builder() {}

        /** Returns the number of entries so far. */
        public int size() {
            return size;
        }

        /** Appends a double. */
        public Builder add(double value) {
            return set(grow(), value);
        }

        /** Appends a fraction. */
        public Builder add(Rational value) {
            return set(grow(), value);
        }

        /** Appends an entry of another vector, in the form that it has there. */
        public Builder add(RealVector source, int index) {
            return source.isRational(index) ? add(source.exact(index)) : add(source.get(index));
        }

        /** Replaces an entry with a double. */
        public Builder set(int index, double value) {
            values[Objects.checkIndex(index, size)] = value + 0.0;
            if (rationals != null) rationals[index] = null;
            return this;
        }

        /** Replaces an entry with a fraction. */
        public Builder set(int index, Rational value) {
            values[Objects.checkIndex(index, size)] = value.doubleValue() + 0.0;
            if (rationals == null) rationals = new Rational[values.length];
            rationals[index] = value;
            return this;
        }

        /** Returns the entries so far; the builder can go on. */
        public RealVector build() {
            return new RealVector(
                    Arrays.copyOf(values, size), rationals == null ? null : Arrays.copyOf(rationals, size));
        }

        private int grow() {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + size / 2);
                if (rationals != null) rationals = Arrays.copyOf(rationals, values.length);
            }
            return size++;
        }
    }
}
