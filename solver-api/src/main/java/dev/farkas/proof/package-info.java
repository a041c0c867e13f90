/**
 * Proofs about integer programs, by the four rules of Cheung, Gleixner and Steffy's VIPR. Start at
 * {@link dev.farkas.proof.Proof}, which is the checker.
 */
package dev.farkas.proof;
