/** An experiment as a list of tasks, each of which holds all that a worker needs, and goes to it as JSON. */
package dev.farkas.experiments.plan;
