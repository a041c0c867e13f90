package dev.farkas.benchmarks.solvers;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** The solvers in the race. Each runs on one thread, at its defaults, and closes an integer program's gap to 1e-6. */
enum Entrant {
    FARKAS("Farkas", true),
    HIGHS("HiGHS", true),
    GLOP("GLOP", false),
    OJALGO("ojAlgo", true),
    COMMONS_MATH("Commons Math", false);

    static final double GAP = 1e-6;

    final String title;
    final boolean takesIntegers;

    Entrant(String title, boolean takesIntegers) {
        this.title = title;
        this.takesIntegers = takesIntegers;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Builds the solver's own model, which is not timed, and returns the solve, which is. */
    Supplier<Claim> prepare(LinearProgram program, Duration limit) {
        return switch (this) {
            case FARKAS ->
                () -> claimOf(Farkas.solve(program, Settings.defaults().withTimeLimit(limit)));
            case HIGHS -> OrTools.highs(program, limit);
            case GLOP -> OrTools.glop(program, limit);
            case OJALGO -> OjAlgo.prepare(program, limit);
            case COMMONS_MATH -> CommonsMath.prepare(program);
        };
    }

    private static Claim claimOf(Result<LinearCertificate> result) {
        Optional<RealVector> point = result.certificate().flatMap(LinearCertificate::values);
        return new Claim(result.status(), point.orElse(RealVector.of()).toArray());
    }
}
