/** The options of the algorithms {@code branch-and-cut} and {@code branch-and-bound}. */
package dev.farkas.integer;
