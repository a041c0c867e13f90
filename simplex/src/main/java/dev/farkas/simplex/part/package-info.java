/** The contracts of pricing rules, ratio tests and factorisations, and the views that they get. */
package dev.farkas.simplex.part;
