package dev.farkas.formats.linear;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A linear program while it is being read. What a variable's bounds mean can depend on lines still to come, so the
 * draft keeps what the file has said of each variable until {@link #build}.
 */
public final class Draft {
    /** What a file has said of one variable. A bound is null until it is given. */
    public static final class Variable {
        public final int index;
        public final String name;
        public Real cost = Real.ZERO;
        public @Nullable Real lower;
        public @Nullable Real upper;
        public boolean integer;

        /** The line that gave its latest bound, or else that first named it. */
        public long line;

        private Variable(int index, String name, long line) {
            this.index = index;
            this.name = name;
            this.line = line;
        }
    }

    private final Warnings warnings;
    private final BulkBuilder builder = LinearProgram.bulkBuilder();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Variable> byName = new HashMap<>();

    /** Starts an empty one. */
    public Draft(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Returns the builder, for what needs no help: names, the sense and new rows. */
    public BulkBuilder builder() {
        return builder;
    }

    /** Returns the variables in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the variable of a name, or null. */
    public @Nullable Variable find(String name) {
        return byName.get(name);
    }

    /** Returns the variable of a name, which is added if it is new. */
    public Variable findOrAdd(String name, long line) {
        Variable known = byName.get(name);
        if (known != null) return known;
        Variable variable = new Variable(builder.addVariable(name), name, line);
        variables.add(variable);
        byName.put(name, variable);
        return variable;
    }

    /** Sets those bounds of a variable that are not null, with a warning if a finite one is lost. */
    public void bound(Variable variable, @Nullable Real lower, @Nullable Real upper, long line) {
        if (replaces(lower, variable.lower) || replaces(upper, variable.upper)) {
            warnings.add("second bound", line, "this bound of " + quote(variable.name) + " replaces an earlier one");
        }
        if (lower != null) variable.lower = lower;
        if (upper != null) variable.upper = upper;
        variable.line = line;
    }

    private static boolean replaces(@Nullable Real given, @Nullable Real earlier) {
        return given != null && earlier != null && !earlier.isInfinite() && earlier.compare(given) != 0;
    }

    /** Adds to a coefficient. */
    public void addEntry(int row, Variable variable, Real value) {
        Rational fraction = value.fraction();
        if (fraction == null) {
            builder.addEntry(row, variable.index, value.value());
        } else {
            builder.addEntry(row, variable.index, fraction);
        }
    }

    /** Sets both sides of a row, whose name and line are for the message if no model can have them. */
    public void setSides(int row, Real lower, Real upper, String name, long line) throws TextFault {
        checkBounds(lower, upper, "row", name, line);
        set(row, lower, builder::setRowLower, builder::setRowLower);
        set(row, upper, builder::setRowUpper, builder::setRowUpper);
    }

    /** Returns the program, with 0 and infinity for the bounds that were not given. */
    public LinearProgram build(Real constant) throws TextFault {
        try {
            for (Variable variable : variables) {
                Real lower = variable.lower == null ? Real.ZERO : variable.lower;
                Real upper = variable.upper == null ? Real.INFINITY : variable.upper;
                checkBounds(lower, upper, "variable", variable.name, variable.line);
                set(variable.index, variable.cost, builder::setCost, builder::setCost);
                set(variable.index, lower, builder::setLower, builder::setLower);
                set(variable.index, upper, builder::setUpper, builder::setUpper);
                builder.setInteger(variable.index, variable.integer);
            }
            return builder.setConstant(constant.exact()).build();
        } catch (IllegalArgumentException overflow) {
            throw new TextFault("once repeated terms are added up, " + overflow.getMessage());
        }
    }

    private static void checkBounds(Real lower, Real upper, String kind, String name, long line) throws TextFault {
        boolean lowerFits = lower.isInRange() || lower.equals(Real.MINUS_INFINITY);
        if (lowerFits && (upper.isInRange() || upper.equals(Real.INFINITY))) return;
        String cause = (lowerFits ? upper : lower).isInfinite()
                ? (lowerFits ? "an upper bound of -" : "a lower bound of +")
                        + "infinity (magnitudes from 1e20 are infinite)"
                : "a bound that is too small for a double";
        throw new TextFault(line, "the " + kind + " " + quote(name) + " has " + cause);
    }

    private static void set(int index, Real value, DoubleSetter asDouble, FractionSetter asFraction) {
        Rational fraction = value.fraction();
        if (fraction == null) {
            asDouble.set(index, value.value());
        } else {
            asFraction.set(index, fraction);
        }
    }

    private interface DoubleSetter {
        void set(int index, double value);
    }

    private interface FractionSetter {
        void set(int index, Rational value);
    }
}
