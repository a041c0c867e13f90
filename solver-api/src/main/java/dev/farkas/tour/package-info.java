/** The symmetric travelling salesman problem. */
package dev.farkas.tour;
