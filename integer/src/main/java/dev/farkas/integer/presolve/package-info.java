/** Presolve for integer programs: the loop, and the built-in steps. */
package dev.farkas.integer.presolve;
