/** Shortest paths, flows, assignment and matching, with their certificates and checkers. */
package dev.farkas.network;
