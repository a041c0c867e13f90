/** The options of the algorithms on graphs, the contract of an entering rule, and minimum cuts. */
package dev.farkas.graph;
