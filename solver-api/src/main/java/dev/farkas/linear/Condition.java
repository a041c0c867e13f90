package dev.farkas.linear;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable statement about a model's variables, for {@link ModelBuilder#require}. It starts from a comparison, such
 * as {@link Expression#isAtLeast}, and can be combined to any depth.
 *
 * <pre>{@code
 * model.require("needs", chairs.isAbove(0).onlyIf(tables.isAtLeast(2)));
 * model.require("batch", steel.isAtMost(0).or(steel.isAtLeast(50)));
 * }</pre>
 */
public final class Condition {
    /** A comparison says that this is at least zero or, if it is strict, above zero. */
    final @Nullable Expression margin;

    final boolean strict;

    /** Any other condition says that at least so many of its parts hold. */
    final int needed;

    final List<Condition> parts;

    private Condition(@Nullable Expression margin, boolean strict, int needed, List<Condition> parts) {
        this.margin = margin;
        this.strict = strict;
        this.needed = needed;
        this.parts = parts;
    }

    static Condition comparison(Expression margin, boolean strict) {
        return new Condition(margin, strict, 0, List.of());
    }

    /**
     * Returns the condition that at least k of some conditions hold.
     *
     * @throws IllegalArgumentException if k is negative, or more than their number
     */
    public static Condition atLeast(int k, List<Condition> conditions) {
        if (k < 0 || k > conditions.size()) {
            throw new IllegalArgumentException("cannot ask for " + k + " of " + conditions.size() + " conditions");
        }
        return new Condition(null, false, k, List.copyOf(conditions));
    }

    /** Returns the condition that at most k of some conditions hold. It negates them. */
    public static Condition atMost(int k, List<Condition> conditions) {
        if (k < 0) throw new IllegalArgumentException("cannot ask for at most " + k + " conditions");
        return atLeast(
                Math.max(conditions.size() - k, 0),
                conditions.stream().map(Condition::not).toList());
    }

    /** Returns the condition that both hold. */
    public Condition and(Condition other) {
        List<Condition> all = new ArrayList<>();
        for (Condition side : List.of(this, other)) {
            all.addAll(side.margin == null && side.needed == side.parts.size() ? side.parts : List.of(side));
        }
        return atLeast(all.size(), all);
    }

    /** Returns the condition that either holds, or both. */
    public Condition or(Condition other) {
        List<Condition> any = new ArrayList<>();
        for (Condition side : List.of(this, other)) any.addAll(side.needed == 1 ? side.parts : List.of(side));
        return new Condition(null, false, 1, List.copyOf(any));
    }

    /** Returns the condition that exactly one of the two holds. It negates both. */
    public Condition xor(Condition other) {
        return or(other).and(not().or(other.not()));
    }

    /** Returns the condition that, if this one holds, so does the other. It negates this one. */
    public Condition onlyIf(Condition other) {
        return not().or(other);
    }

    /** Returns the opposite condition. That of "at least" is the strict "below", and the other way round. */
    public Condition not() {
        if (margin != null) return comparison(margin.times(-1), !strict);
        List<Condition> opposites = parts.stream().map(Condition::not).toList();
        return new Condition(null, false, parts.size() - needed + 1, opposites);
    }
}
