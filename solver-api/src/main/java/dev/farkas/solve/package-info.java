/** Running a solver. Start at {@link dev.farkas.solve.Farkas}; to write one, at {@link dev.farkas.solve.Solver}. */
package dev.farkas.solve;
