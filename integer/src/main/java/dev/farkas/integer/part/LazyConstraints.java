package dev.farkas.integer.part;

import dev.farkas.plugin.Part;
import java.util.List;

/**
 * Constraints of the program that are too many to write down. No point counts until they have passed it. They are in
 * the user's own variables.
 */
public interface LazyConstraints extends Part {
    /** Returns constraints that a point with whole integer values violates: at least one, unless it is feasible. */
    List<Constraint> violatedBy(double[] point);
}
