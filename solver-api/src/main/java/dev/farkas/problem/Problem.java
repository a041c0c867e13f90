package dev.farkas.problem;

/**
 * An immutable optimisation problem. A kind of problem is a final class that implements this, and so brings its own
 * checker, which no plug-in can replace.
 *
 * @param <C> the certificates that prove claims about it
 */
public interface Problem<C extends Certificate> {
    /** Returns the name of the solver that runs when none is asked for. */
    String defaultAlgorithm();

    /** Checks a certificate against this problem, using no solver. */
    Check check(C certificate, Precision precision);
}
