/** Testing an algorithm on small hard cases against their exact answers. */
package dev.farkas.experiments.stress;
