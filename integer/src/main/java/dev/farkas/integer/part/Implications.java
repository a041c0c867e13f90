package dev.farkas.integer.part;

import java.util.List;

/**
 * What the rows and probing have shown about the binary variables. A <em>literal</em> is a binary variable at one of
 * its values: {@code 2j} says that variable j is 1, and {@code 2j + 1} that it is 0.
 */
public interface Implications {
    /**
     * A bound {@code constant + slope · switch} on a variable that is not binary.
     *
     * @param switchVariable the integral variable that the bound depends on
     * @param slope its coefficient
     * @param constant the bound when it is zero
     */
    record VariableBound(int switchVariable, double slope, double constant) {}

    /** Returns the number of cliques. Of the literals in a clique, at most one holds. */
    int cliqueCount();

    /** Returns the number of literals in a clique. */
    int cliqueSize(int clique);

    /** Returns literal {@code k} of a clique. */
    int member(int clique, int k);

    /** Returns the number of cliques that a literal is in. */
    int cliqueCountOf(int literal);

    /** Returns clique {@code k} of those that a literal is in. */
    int cliqueOf(int literal, int k);

    /** Returns the upper, or else the lower, bounds on a variable that depend on another. */
    List<VariableBound> variableBounds(int variable, boolean upper);
}
