package dev.farkas.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;

/** Short ways to solve and to judge. */
final class Solves {
    private Solves() {}

    /** Takes an algorithm and then its options, as in {@code newton full-step=on}. */
    static Settings settings(String words) {
        String[] parts = words.split("[ =]", -1);
        Settings settings = Settings.defaults().withAlgorithm(parts[0]);
        for (int k = 1; k < parts.length; k += 2) settings = settings.with(parts[k], parts[k + 1]);
        return settings;
    }

    static Result<NonlinearCertificate> solve(NonlinearProgram.Builder builder, String words) {
        return Farkas.solve(builder.build(), settings(words));
    }

    static NonlinearCertificate.Kkt assertOptimum(Result<NonlinearCertificate> result, double optimum) {
        assertThat(result.status()).as("%s", result).isIn(Status.OPTIMAL, Status.LOCALLY_OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
        return (NonlinearCertificate.Kkt) result.certificate().orElseThrow();
    }
}
