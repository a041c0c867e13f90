/** The built-in heuristics. They use the public probe, as a user's would. */
package dev.farkas.integer.heuristics;
