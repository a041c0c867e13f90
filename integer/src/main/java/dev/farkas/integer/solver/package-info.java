/** The integer algorithms as solvers: their options, and what they do round a search. */
package dev.farkas.integer.solver;
