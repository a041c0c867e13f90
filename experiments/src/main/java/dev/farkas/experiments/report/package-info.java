/** The report on an experiment's results: statistics, figures, tables, and one page that has them all. */
package dev.farkas.experiments.report;
