package dev.farkas.knapsack;

import dev.farkas.digest.Digest;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Verification;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An immutable knapsack problem: take whole copies of items, within a capacity, for the most value. */
public final class Knapsack implements Problem<Packing> {
    /** The number of copies of an item that has no limit. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Collects items. */
    public static final class Builder {
        private final Set<String> names = new LinkedHashSet<>();
        private final List<Item> items = new ArrayList<>();

        private Builder() {}

        /** Adds an item that can be taken once. A double stands for the decimal that it is written as. */
        public Builder add(String name, double value, double weight) {
            return add(name, value, weight, 1);
        }

        /** Adds an item with a number of copies, or {@link #UNLIMITED}. */
        public Builder add(String name, double value, double weight, long copies) {
            return add(name, exact(value), exact(weight), copies);
        }

        /**
         * Adds an item in fractions.
         *
         * @throws IllegalArgumentException for a name that is taken, a negative weight or number of copies, or an item
         *     that would make the value endless
         */
        public Builder add(String name, Rational value, Rational weight, long copies) {
            if (weight.signum() < 0) throw new IllegalArgumentException("a weight cannot be negative");
            if (copies < 0) throw new IllegalArgumentException("a count cannot be negative");
            if (copies == UNLIMITED && weight.isZero() && value.signum() > 0) {
                throw new IllegalArgumentException(
                        "an item with a value, no weight and no limit leaves no best packing");
            }
            if (!names.add(name)) throw new IllegalArgumentException("two items have the same name");
            items.add(new Item(value, weight, copies));
            return this;
        }

        /** Returns the problem with a capacity, which must not be negative. */
        public Knapsack build(double capacity) {
            return build(exact(capacity));
        }

        /** Returns the problem with a capacity, which must not be negative. */
        public Knapsack build(Rational capacity) {
            if (capacity.signum() < 0) throw new IllegalArgumentException("the capacity cannot be negative");
            return new Knapsack(List.copyOf(names), List.copyOf(items), capacity);
        }

        private static Rational exact(double number) {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("a knapsack cannot have the number " + number);
            }
            return Rational.ofDecimal(number);
        }
    }

    private record Item(Rational value, Rational weight, long copies) {}

    private final List<String> names;
    private final List<Item> items;
    private final Rational capacity;

    private Knapsack(List<String> names, List<Item> items, Rational capacity) {
        this.names = names;
        this.items = items;
        this.capacity = capacity;
    }

    /** Returns a builder with no items. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the names of the items. */
    public List<String> names() {
        return names;
    }

    /** Returns the number of items. */
    public int size() {
        return items.size();
    }

    /** Returns the value of one copy of an item. */
    public Rational value(int item) {
        return items.get(item).value;
    }

    /** Returns the weight of one copy of an item. */
    public Rational weight(int item) {
        return items.get(item).weight;
    }

    /** Returns the most copies of an item that may be taken, or {@link #UNLIMITED}. */
    public long copies(int item) {
        return items.get(item).copies;
    }

    /** Returns the most weight that may be taken. */
    public Rational capacity() {
        return capacity;
    }

    /** Returns the integer program, with a variable for each item and one row. */
    public LinearProgram program() {
        BulkBuilder model = LinearProgram.bulkBuilder().setSense(Sense.MAXIMIZE);
        int row = model.addRow("capacity", Double.NEGATIVE_INFINITY, 0);
        model.setRowUpper(row, capacity);
        for (int j = 0; j < size(); j++) {
            model.addVariable("take." + names.get(j), 0, 0, Double.POSITIVE_INFINITY);
            model.setCost(j, value(j)).setInteger(j, true);
            if (copies(j) != UNLIMITED) model.setUpper(j, Rational.of(copies(j)));
            if (!weight(j).isZero()) model.addEntry(row, j, weight(j));
        }
        return model.build();
    }

    /** Returns a SHA-256 hash, in hexadecimal, of all but the names. */
    public String digest() {
        Digest digest = new Digest().add(size()).add(capacity.toString());
        for (Item item : items) {
            digest.add(item.value.toString()).add(item.weight.toString()).add(Long.toString(item.copies));
        }
        return digest.hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return "knapsack-core";
    }

    /** Checks, without rounding, that a packing fits, and adds up its value. That it is the best is not shown. */
    @Override
    public Check check(Packing packing, Precision precision) {
        RealVector counts = packing.counts();
        if (counts.size() != size()) return Check.rejected(new Fault("each item needs one count", "", Double.NaN));
        Rational value = Rational.ZERO;
        Rational excess = capacity.negate();
        for (int j = 0; j < size(); j++) {
            if (!counts.isFinite(j) || !allows(j, counts.exact(j))) {
                String where = "item '" + names.get(j) + "'";
                return Check.rejected(
                        new Fault("the count is not a whole number within its limits", where, Double.NaN));
            }
            value = value.add(value(j).multiply(counts.exact(j)));
            excess = excess.add(weight(j).multiply(counts.exact(j)));
        }
        return excess.signum() > 0
                ? Check.rejected(new Fault("the items weigh more than the capacity", "", excess.doubleValue()))
                : Check.accepted(Verification.SOLUTION, value);
    }

    private boolean allows(int item, Rational count) {
        return count.isInteger()
                && count.signum() >= 0
                && (copies(item) == UNLIMITED || count.compareTo(Rational.of(copies(item))) <= 0);
    }

    @Override
    public String toString() {
        return "a knapsack of " + size() + (size() == 1 ? " item" : " items");
    }
}
