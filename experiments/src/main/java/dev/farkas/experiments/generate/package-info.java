/** Seeded families of problems, most with a known answer. */
package dev.farkas.experiments.generate;
