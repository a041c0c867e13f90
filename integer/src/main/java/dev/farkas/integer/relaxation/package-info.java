/** The linear relaxation at a node, and the cuts that strengthen it. */
package dev.farkas.integer.relaxation;
