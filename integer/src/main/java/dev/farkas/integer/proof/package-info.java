/** What the algorithms share in writing a proof: ranges, their sums, splits, and the conclusion. */
package dev.farkas.integer.proof;
