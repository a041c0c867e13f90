package dev.farkas.plugin;

import java.util.List;

/**
 * Anything that can be swapped by name: a whole solver, or a piece of one such as a pricing rule.
 *
 * <p>The interfaces that a part implements say what kind it is. Built-in parts and a user's alike are found as
 * {@link java.util.ServiceLoader} providers of this one type. A part is created afresh for each solve, so it may keep
 * state in its fields; its constructor should do no work.
 */
public interface Part {
    /** Returns the name that chooses this part, in lower case with hyphens. */
    String name();

    /** Returns one line for {@code farkas list}. */
    default String description() {
        return "";
    }

    /** Returns the options that it takes. Unless the part is a solver, their keys start with its name and a dot. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Receives the values of the options, once, before any other call of a solve. */
    default void configure(Configuration configuration) {}
}
