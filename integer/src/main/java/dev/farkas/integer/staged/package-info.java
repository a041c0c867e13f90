/** Dynamic programming over stages. Describe a {@link dev.farkas.integer.staged.StagedProblem}, and get its policy. */
package dev.farkas.integer.staged;
