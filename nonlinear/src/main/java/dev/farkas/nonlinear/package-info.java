/** The options of the nonlinear methods, the contract of a line search, and what a solve leaves. */
package dev.farkas.nonlinear;
