/** The two dynamic programs for the knapsack problem. Both work in whole numbers, without rounding. */
package dev.farkas.integer.knapsack;
