package dev.farkas.benchmarks.solvers;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import java.util.Collection;

/**
 * One solve, after its point has been checked on the program.
 *
 * @param objective that of the point as if minimised; NaN if there is none, or the check has rejected it
 */
record Outcome(Status status, double objective, double seconds) {
    private static final double AGREEMENT = 1e-5;

    static Outcome without(Status verdict) {
        return new Outcome(verdict, Double.NaN, Double.NaN);
    }

    static Outcome of(Claim claim, LinearProgram program, double seconds) {
        double objective = Double.NaN;
        if (claim.status == Status.OPTIMAL) {
            Check check =
                    program.check(new LinearCertificate.Feasible(RealVector.of(claim.point)), Precision.TOLERANCE);
            if (check.passed()) {
                objective =
                        program.sense().sign() * check.objective().orElseThrow().doubleValue();
            }
        }
        return new Outcome(claim.status, objective, seconds);
    }

    static Outcome parse(String line) {
        String[] words = line.split(" ", -1);
        return new Outcome(Status.valueOf(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    }

    String spelt() {
        return status.name() + " " + objective + " " + seconds;
    }

    boolean isVerdict() {
        return status != Status.LIMIT && status != Status.FAILED;
    }

    /**
     * Tells whether a verdict is refuted: by the check of its own point, by another's checked point, or by a verdict
     * that came with a checked proof.
     */
    boolean isWrongBeside(Collection<Outcome> others, Outcome proved) {
        if (!isVerdict()) return false;
        if (proved.isVerdict() && proved.status != status) return true;
        if (status == Status.UNBOUNDED) return false;
        if (status == Status.OPTIMAL && Double.isNaN(objective)) return true;
        double least = status == Status.OPTIMAL
                ? objective - AGREEMENT * Math.max(1, Math.abs(objective))
                : Double.POSITIVE_INFINITY;
        return others.stream().anyMatch(other -> other.objective < least);
    }
}
