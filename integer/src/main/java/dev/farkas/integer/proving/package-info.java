/**
 * The tree search that proves its verdict. It steers by doubles, and closes each node in fractions. Start at
 * {@link dev.farkas.integer.proving.ProvingSearch}.
 */
package dev.farkas.integer.proving;
