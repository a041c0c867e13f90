/**
 * The travelling salesman. Its branch-and-cut uses only what the module exports: lazy constraints, cut generators, a
 * cut selection and a heuristic on an integer program with a variable for each promising edge.
 */
package dev.farkas.integer.tour;
