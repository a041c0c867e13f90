package dev.farkas.integer.part;

import dev.farkas.plugin.Part;

/**
 * Looks for feasible points, and {@linkplain SearchView#offer offers} them. The search keeps each heuristic to a small
 * share of the counted work, and a larger one if it succeeds.
 */
public interface Heuristic extends Part {
    /** Called once, before the relaxation of the root is solved. */
    default void beforeRelaxation(SearchView search) {}

    /** Called at the root between rounds of cuts, for what is very cheap. */
    default void betweenCuts(Node node) {}

    /** Called at the root after the cuts, and at other fractional nodes as the heuristic's share allows. */
    default void run(Node node) {}
}
