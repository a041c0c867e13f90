/** The options of the simplex methods, and the basis that they leave and start from. */
package dev.farkas.simplex;
