package dev.farkas.problem;

/** Immutable evidence for a claim about a problem. It means nothing until {@link Problem#check} has accepted it. */
public interface Certificate {
    /** Returns what the certificate claims; {@link Status#LIMIT} for one that shows a point and no verdict. */
    Status claim();
}
