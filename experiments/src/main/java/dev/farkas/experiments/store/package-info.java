/** The folder of an experiment: its results, one run a line, kept safe from crashes and from each other. */
package dev.farkas.experiments.store;
