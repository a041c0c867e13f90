/** What holds at a given point of a nonlinear program, and its picture. */
package dev.farkas.nonlinear.inspection;
