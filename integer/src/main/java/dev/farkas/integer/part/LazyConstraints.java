package dev.farkas.integer.part;

import dev.farkas.plugin.Part;
import java.util.List;

/**
 * Constraints of the program that are too many to write down. No point counts until they have passed it. They are in
 * the user's own variables.
 */
@FunctionalInterface
public interface LazyConstraints extends Part {
    /**
     * Returns no constraint if a point is feasible, and else at least one that it {@linkplain Candidate#violates
     * violates}. A list with none such fails the solve, since it neither passes the point nor cuts it off.
     */
    List<Constraint> violatedBy(Candidate point);

    /** Returns {@code lazy}. A part that is chosen by name needs its own. */
    @Override
    default String name() {
        return "lazy";
    }
}
