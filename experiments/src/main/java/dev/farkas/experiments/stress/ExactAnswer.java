package dev.farkas.experiments.stress;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Registry;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.List;
import java.util.Optional;

/**
 * The true verdict and objective of a program. It comes from certificates that passed the exact check, and from
 * {@link Enumeration}, so no solver is trusted.
 *
 * @param point an optimal point; for an integer program, only if it has no other
 */
record ExactAnswer(Status status, Optional<Rational> objective, Optional<RealVector> point) {
    /** The quick one first. The other shares little with it, and never rounds. */
    private static final List<String> ALGORITHMS = List.of("dual", "tableau");

    private static final Settings EXACT =
            Settings.defaults().withPrecision(Precision.EXACT).with(Settings.ITERATION_LIMIT, 100_000L);

    ExactAnswer(Status status, Optional<Rational> objective) {
        this(status, objective, Optional.empty());
    }

    /** Solves with the built-in parts only. The answer is empty if none of them gets a proof. */
    static Optional<ExactAnswer> of(LinearProgram program) {
        if (program.integerCount() > 0) return Enumeration.solve(program);
        for (String algorithm : ALGORITHMS) {
            if (Registry.standard().find(Solver.class, algorithm).isEmpty()) continue;
            Result<LinearCertificate> result = Farkas.solve(program, EXACT.withAlgorithm(algorithm));
            if (result.status() != Status.LIMIT && result.verified() == Verification.EXACT) {
                Optional<RealVector> point = result.certificate()
                        .filter(Optimal.class::isInstance)
                        .map(optimal -> ((Optimal) optimal).point());
                return Optional.of(new ExactAnswer(result.status(), result.exactObjective(), point));
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return status + objective.map(value -> " " + value.doubleValue()).orElse("");
    }
}
