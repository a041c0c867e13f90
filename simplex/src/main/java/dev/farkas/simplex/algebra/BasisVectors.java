package dev.farkas.simplex.algebra;

import dev.farkas.simplex.Basis.Status;

/**
 * The vectors that a basis defines, in doubles or exactly. Each has an entry for every variable and then for every
 * row's activity, and the objective is the minimised one. In doubles, what is within rounding of zero is zero.
 */
public interface BasisVectors {
    /** Returns the status of a variable or row, after any repair of the basis. */
    Status status(int index);

    /** Returns the basic solution. */
    Entries point();

    /** Returns how far each entry of the point is from its upper (way 1) or lower (-1) bound; negative if past it. */
    Entries room(int way);

    /** Returns the reduced costs. That of a row is its dual. */
    Entries reducedCosts();

    /** Returns the change of the point per unit of a nonbasic variable or row. */
    Entries edge(int nonbasic);

    /** Returns the change of the reduced costs per unit of a variable's cost. */
    Entries costEffect(int variable);
}
