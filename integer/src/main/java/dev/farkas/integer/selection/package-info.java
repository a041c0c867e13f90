/** The built-in rules that choose the next node. */
package dev.farkas.integer.selection;
