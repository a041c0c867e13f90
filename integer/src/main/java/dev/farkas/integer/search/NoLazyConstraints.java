package dev.farkas.integer.search;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.LazyConstraints;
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
    public List<Constraint> violatedBy(double[] point) {
        return List.of();
    }
}
