/** The knapsack problem, and what is packed. */
package dev.farkas.knapsack;
