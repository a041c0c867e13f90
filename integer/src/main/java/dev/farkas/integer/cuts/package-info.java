/**
 * The built-in cut generators.
 *
 * <p>Most work the same way: add up rows to an equation, shift its variables to their nearest bounds, and round. The
 * sum is always formed from the rows themselves, so its weights may be inaccurate without making a cut invalid.
 */
package dev.farkas.integer.cuts;
