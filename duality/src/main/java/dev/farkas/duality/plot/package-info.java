/** The graphical method for a linear program in two variables. */
package dev.farkas.duality.plot;
