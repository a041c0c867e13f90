package dev.farkas.problem;

import dev.farkas.number.Rational;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a checker found: how much it verified, or the fault. */
public final class Check {
    private final Verification verification;
    private final @Nullable Rational objective;
    private final @Nullable Fault fault;

    private Check(Verification verification, @Nullable Rational objective, @Nullable Fault fault) {
        this.verification = verification;
        this.objective = objective;
        this.fault = fault;
    }

    /** Accepts a certificate, with the objective that the checker computed if the claim has one. */
    public static Check accepted(Verification verification, @Nullable Rational objective) {
        return new Check(verification, objective, null);
    }

    /** Rejects a certificate. */
    public static Check rejected(Fault fault) {
        return new Check(Verification.NONE, null, fault);
    }

    /**
     * Tells whether nothing that could be checked is wrong. That may be only a point, or even nothing, where the rest
     * is the word of a search; see {@link #provesVerdict}.
     */
    public boolean passed() {
        return fault == null;
    }

    /** Tells whether the certificate proves a whole verdict, exactly or within tolerances. */
    public boolean provesVerdict() {
        return verification == Verification.TOLERANCE || verification == Verification.EXACT;
    }

    /** Returns how much was verified. */
    public Verification verified() {
        return verification;
    }

    /** Returns the objective of the certificate's point, constant included; rounded unless the check was exact. */
    public Optional<Rational> objective() {
        return Optional.ofNullable(objective);
    }

    /** Returns the condition that failed, if one did. */
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public String toString() {
        return fault == null ? "verified: " + verification : fault.toString();
    }
}
