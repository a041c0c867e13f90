/** Exact fractions, and vectors that hold each number as it was given. */
package dev.farkas.number;
