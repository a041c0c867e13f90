package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.part.Candidate;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.plugin.Configuration;
import java.util.List;

/** The default: the program has all its constraints. */
public final class NoLazyConstraints implements LazyConstraints {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "the program has all its constraints";
    }

    @Override
    public List<Constraint> violatedBy(Candidate point) {
        return List.of();
    }

    /** Tells whether the options ask for any other part. */
    public static boolean isReplaced(Configuration options) {
        return !(options.create(IntegerOptions.LAZY_CONSTRAINTS) instanceof NoLazyConstraints);
    }
}
