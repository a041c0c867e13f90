/** The standard form and the tableau, for taking pivots by hand. */
package dev.farkas.simplex.textbook;
