/** The options of Fourier–Motzkin elimination, and the bounds that explanations refer to. */
package dev.farkas.duality;
