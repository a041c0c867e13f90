/** An irreducible set of constraints that cannot all hold. */
package dev.farkas.duality.conflict;
