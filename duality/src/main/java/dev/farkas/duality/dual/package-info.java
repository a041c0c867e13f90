/** The dual of a linear program, and what holds at a given point. */
package dev.farkas.duality.dual;
