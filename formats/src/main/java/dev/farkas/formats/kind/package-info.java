/** The contract by which a kind of problem gets its files and its fields. */
package dev.farkas.formats.kind;
