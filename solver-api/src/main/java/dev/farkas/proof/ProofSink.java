package dev.farkas.proof;

import dev.farkas.number.Rational;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a proof as they pass the check. The caller of a solve supplies and owns it. A failure to store is
 * an {@link UncheckedIOException}.
 */
public interface ProofSink {
    /** The sink that keeps nothing. */
    ProofSink NONE = new ProofSink() {};

    /** A proof begins, in place of any earlier one. Its steps are numbered on from the axioms. */
    default void start(Axioms axioms) {}

    /** A step has been accepted. The lists are valid during the call only. Later steps need not use this one. */
    default void add(Fact derived, Rule rule, List<Fact> premises, List<Rational> multipliers) {}

    /**
     * The last step has been found to prove the verdict. Without this call, the steps are no proof of anything.
     *
     * @param optimum the optimal point, or null if the program is infeasible
     */
    default void finish(Axioms axioms, @Nullable LinearForm optimum) {}
}
