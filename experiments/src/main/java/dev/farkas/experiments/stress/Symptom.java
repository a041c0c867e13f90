package dev.farkas.experiments.stress;

import dev.farkas.experiments.stress.StressFailure.Kind;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.problem.Status;
import dev.farkas.solve.Result;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What was wrong with one solve. */
record Symptom(Kind kind, String message) {
    /** The accuracy that Farkas promises for an objective, as a share of its size or of 1 if that is more. */
    private static final double OBJECTIVE_TOLERANCE = 1e-7;

    /** A search may stop at a relative gap of 1e-6, and its points may use the check's tolerance of as much again. */
    private static final double SEARCH_TOLERANCE = 2e-6;

    /** Numbers, and so the names of rows and variables, change as a program shrinks. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([./]\\d+)?([eE][-+]?\\d+)?");

    /** So does the number of terms in a cut. This matches them once their numbers are gone. */
    private static final Pattern TERMS = Pattern.compile("(?:[-+]? ?(?:# ?)?x# ?)+");

    /** Judges a result. The exact answer is asked for only if the result has a verdict to compare with it. */
    static Optional<Symptom> of(Result<?> result, Supplier<Optional<ExactAnswer>> answer) {
        String message = result.message().orElse("");
        if (result.status() == Status.FAILED) return Optional.of(new Symptom(Kind.FAILED, message));
        if (result.status() == Status.LIMIT) return Optional.of(new Symptom(Kind.LIMIT, message));
        return answer.get().flatMap(exact -> compare(result, exact, OBJECTIVE_TOLERANCE));
    }

    /**
     * Judges the result of an integer program. Its bound must hold, at a limit too.
     *
     * @param wideGap whether the user has set a gap, so that any objective will do beside a valid bound
     */
    static Optional<Symptom> ofSearch(Result<?> result, ExactAnswer exact, Sense sense, boolean wideGap) {
        Optional<Symptom> bound = exact.objective().flatMap(right -> wrongBound(result, right.doubleValue(), sense));
        if (result.status() == Status.FAILED || result.status() == Status.LIMIT) {
            return bound.or(() -> of(result, Optional::empty));
        }
        boolean excused = wideGap && bound.isEmpty();
        return compare(result, exact, SEARCH_TOLERANCE)
                .filter(symptom -> !excused || symptom.kind != Kind.WRONG_OBJECTIVE)
                .or(() -> bound);
    }

    private static Optional<Symptom> wrongBound(Result<?> result, double right, Sense sense) {
        double bound = result.bound().orElse(right);
        if (sense.sign() * (bound - right) <= 0 || isClose(bound, right, SEARCH_TOLERANCE)) return Optional.empty();
        String message = "the bound was " + bound + ", but a point has the objective " + right;
        return Optional.of(new Symptom(Kind.WRONG_BOUND, message));
    }

    private static Optional<Symptom> compare(Result<?> result, ExactAnswer exact, double tolerance) {
        String found = result.status()
                + (result.objective().isPresent() ? " " + result.objective().getAsDouble() : "");
        String message = "the answer was " + found + ", but the exact one is " + exact;
        if (result.status() != exact.status()) return Optional.of(new Symptom(Kind.WRONG_VERDICT, message));
        return exact.objective()
                .map(Rational::doubleValue)
                .filter(right -> !isClose(result.objective().orElse(Double.NaN), right, tolerance))
                .map(right -> new Symptom(Kind.WRONG_OBJECTIVE, message));
    }

    private static boolean isClose(double found, double right, double tolerance) {
        return Math.abs(found - right) <= tolerance * Math.max(1, Math.abs(right));
    }

    /** Tells whether two solves went wrong in the same way, so that shrinking does not drift to another fault. */
    boolean resembles(Symptom other) {
        return kind == other.kind && wording().equals(other.wording());
    }

    private String wording() {
        return TERMS.matcher(NUMBER.matcher(message).replaceAll("#")).replaceAll("#");
    }
}
