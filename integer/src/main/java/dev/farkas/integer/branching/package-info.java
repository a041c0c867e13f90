/** The built-in branching rules. */
package dev.farkas.integer.branching;
