/** What the floating-point search and the one that proves share: open nodes, and the means behind pseudo-costs. */
package dev.farkas.integer.tree;
