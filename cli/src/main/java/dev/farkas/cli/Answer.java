package dev.farkas.cli;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.number.Rational;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Result;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The numbers of a result: its objective, and the fields that its kind of problem adds. */
final class Answer {
    private final boolean exact;
    private List<Field> fields = List.of();
    private @Nullable Rational objective;

    private Answer(boolean exact) {
        this.exact = exact;
    }

    static <C extends Certificate> Answer of(Problem<C> problem, Result<C> result, Precision precision) {
        return of(Kinds.standard(), problem, result, precision);
    }

    static <C extends Certificate> Answer of(Kinds kinds, Problem<C> problem, Result<C> result, Precision precision) {
        Answer answer = new Answer(precision == Precision.EXACT);
        C certificate = result.certificate().orElse(null);
        if (certificate == null) return answer;
        if (result.objective().isPresent()) {
            // A result has no exact objective for a point without a verdict, but the checker does.
            answer.objective = answer.exact
                    ? result.exactObjective()
                            .or(() -> problem.check(certificate, precision).objective())
                            .orElse(null)
                    : result.exactObjective()
                            .orElseGet(
                                    () -> Rational.ofDecimal(result.objective().getAsDouble()));
        }
        answer.fields = kinds.of(problem).answer(problem, certificate, precision);
        return answer;
    }

    /** Tells whether numbers are to be shown as fractions. */
    boolean isExact() {
        return exact;
    }

    Optional<Rational> objective() {
        return Optional.ofNullable(objective);
    }

    List<Field> fields() {
        return fields;
    }
}
