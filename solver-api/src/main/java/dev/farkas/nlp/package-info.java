/** Nonlinear programs, their terms, their certificates, and the check of the Karush-Kuhn-Tucker conditions. */
package dev.farkas.nlp;
