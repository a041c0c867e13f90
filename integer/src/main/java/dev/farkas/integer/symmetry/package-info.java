/** Finds the permutations of a model's variables that leave it as it is. */
package dev.farkas.integer.symmetry;
