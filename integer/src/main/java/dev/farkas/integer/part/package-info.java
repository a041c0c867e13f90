/**
 * The contracts of the parts of an integer search, and the views that they get.
 *
 * <p>A part sees a {@link dev.farkas.integer.part.Model}: the program after presolve, to be minimised. It is created
 * afresh for each search, which is to say again after a restart and for each sub-problem.
 */
package dev.farkas.integer.part;
