/** The open nodes of a tree, for both the floating-point search and the one that proves. */
package dev.farkas.integer.tree;
