/**
 * Runs on a Slurm cluster. The runs that are missing are submitted together as a <em>round</em>, which has a folder and
 * a job name of its own. Everything about a round is in that folder or known to Slurm, so any later command can take
 * over.
 */
package dev.farkas.experiments.slurm;
