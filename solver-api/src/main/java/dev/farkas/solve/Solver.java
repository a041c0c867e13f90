package dev.farkas.solve;

import dev.farkas.plugin.Part;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import java.util.Optional;

/**
 * A whole algorithm. It offers a certificate, and {@link Farkas} decides what that proves.
 *
 * @param <P> the problems that it takes
 * @param <C> their certificates
 */
public interface Solver<P extends Problem<C>, C extends Certificate> extends Part {
    /** Returns the class of the problems that it takes. */
    Class<P> problemType();

    /** Tells whether it is meant for integer programs. {@code farkas stress} chooses its cases by this. */
    default boolean keepsIntegers() {
        return false;
    }

    /** Says why the solver cannot take an option that users may well try, such as one of a related solver. */
    default Optional<String> whyNot(String key) {
        return Optional.empty();
    }

    /**
     * Solves a problem, reading no file and printing nothing.
     *
     * @return the evidence for a verdict or, when the budget has run out, for the best point known
     * @throws dev.farkas.plugin.UsageException if it cannot take this problem or these options
     * @throws LimitException if the budget has run out and there is nothing to show
     * @throws SolveException if it has broken down
     */
    C solve(P problem, Run run);
}
