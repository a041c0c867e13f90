/** The tree search. Start at {@link dev.farkas.integer.search.Search}. */
package dev.farkas.integer.search;
