/** Vertices, facets and projections of polyhedra, in exact arithmetic. */
package dev.farkas.duality.polyhedra;
