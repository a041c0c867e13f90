package dev.farkas.proof;

/** The ways to derive a constraint. */
public enum Rule {
    /** It is assumed. */
    ASSUMPTION,
    /** It follows from a sum of multiples of earlier ones. */
    COMBINATION,
    /** It follows from such a sum that is integral, once its side is rounded. */
    ROUNDING,
    /** It holds in both branches of a split. The premises are a fact and its assumption, for each branch. */
    JOIN
}
