/** Outside solvers as contestants: their commands, the forms of their answers, and the check of what they claim. */
package dev.farkas.experiments.outside;
