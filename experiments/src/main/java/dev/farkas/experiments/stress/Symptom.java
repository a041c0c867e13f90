package dev.farkas.experiments.stress;

import dev.farkas.experiments.stress.Failure.Kind;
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

    /** Numbers, and so the names of rows and variables, change as a program shrinks. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([./]\\d+)?([eE][-+]?\\d+)?");

    /** Judges a result. The exact answer is asked for only if the result has a verdict to compare with it. */
    static Optional<Symptom> of(Result<?> result, Supplier<Optional<ExactAnswer>> answer) {
        String message = result.message().orElse("");
        if (result.status() == Status.FAILED) return Optional.of(new Symptom(Kind.FAILED, message));
        if (result.status() == Status.LIMIT) return Optional.of(new Symptom(Kind.LIMIT, message));
        return answer.get().flatMap(exact -> compare(result, exact));
    }

    private static Optional<Symptom> compare(Result<?> result, ExactAnswer exact) {
        String found = result.status()
                + (result.objective().isPresent() ? " " + result.objective().getAsDouble() : "");
        String message = "the answer was " + found + ", but the exact one is " + exact;
        if (result.status() != exact.status()) return Optional.of(new Symptom(Kind.WRONG_VERDICT, message));
        return exact.objective()
                .map(Rational::doubleValue)
                .filter(right -> !isClose(result.objective().orElse(Double.NaN), right))
                .map(right -> new Symptom(Kind.WRONG_OBJECTIVE, message));
    }

    private static boolean isClose(double found, double right) {
        return Math.abs(found - right) <= OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(right));
    }

    /** Tells whether two solves went wrong in the same way, so that shrinking does not drift to another fault. */
    boolean resembles(Symptom other) {
        return kind == other.kind && wording().equals(other.wording());
    }

    private String wording() {
        return NUMBER.matcher(message).replaceAll("#");
    }
}
