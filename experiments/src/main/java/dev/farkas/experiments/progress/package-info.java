/** Following an experiment while it runs. */
package dev.farkas.experiments.progress;
