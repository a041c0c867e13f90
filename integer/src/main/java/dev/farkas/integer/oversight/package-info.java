/** Watching the parts of a search: their time, their faults, and an optimum that they must not remove. */
package dev.farkas.integer.oversight;
