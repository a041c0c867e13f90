/** Comparative experiments: a grid of instances and contestants, run locally or on Slurm, and its results. */
package dev.farkas.experiments;
