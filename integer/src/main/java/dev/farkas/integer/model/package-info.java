/** The integer program as a search holds it, and the way back to the user's. */
package dev.farkas.integer.model;
