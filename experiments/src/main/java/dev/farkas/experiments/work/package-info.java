/** Runs in worker JVMs: one side of each pipe hands out tasks and keeps time, and the other solves. */
package dev.farkas.experiments.work;
