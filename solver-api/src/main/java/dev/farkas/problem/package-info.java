/** What all kinds of problem share: certificates, statuses and the outcome of a check. */
package dev.farkas.problem;
