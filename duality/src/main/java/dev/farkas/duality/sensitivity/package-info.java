/** Prices, ranges and what-if questions at an optimal basis. */
package dev.farkas.duality.sensitivity;
