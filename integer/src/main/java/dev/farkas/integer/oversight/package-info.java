/** Watching the parts of a search: their work, their faults, and an optimum that they must not remove. */
package dev.farkas.integer.oversight;
