/**
 * The bounds at a node, and what follows from them: propagation, conflict analysis and probing.
 *
 * <p>Each variable has two <em>sides</em>. Side {@code 2j} is x[j] and side {@code 2j + 1} is -x[j], so that every
 * bound is a lower bound on a side, every tightening a rise, and {@code side ^ 1} the opposite one.
 */
package dev.farkas.integer.domain;
