package dev.farkas.integer.proving;

import dev.farkas.integer.model.Fractions;
import dev.farkas.integer.proof.Argument;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.proof.LinearForm;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The best point that is exactly feasible, and the bound that a node must reach to be of no use. */
final class ExactIncumbent {
    /**
     * Where the objective moves in steps, any bound above the next better value rounds up to the incumbent's. Nodes aim
     * this share of a step above it, and the proof rounds once, at its end.
     */
    private static final Rational MARGIN = Rational.of(1, 256);

    /** Doubles that differ by less than this share may be equal as fractions. */
    private static final double TIE = 1e-11;

    private final LinearProgram program;
    private final LinearForm cost;
    private final double offset;
    private final Rational slack;
    private @Nullable RealVector point;
    private @Nullable Rational value;
    private double target = Double.POSITIVE_INFINITY;

    ExactIncumbent(LinearProgram program, Argument argument, boolean inSteps) {
        this.program = program;
        cost = argument.cost;
        offset = program.sense().sign() * program.constant().doubleValue();
        boolean stepped = inSteps && cost.size() > 0 && argument.isOnIntegers(cost);
        slack = stepped ? Rational.ONE.subtract(MARGIN).divide(Fractions.scaleToWhole(cost)) : Rational.ZERO;
    }

    /** Takes a point if it is better and exactly feasible, and tells whether it was. */
    boolean offer(RealVector candidate) {
        if (!IntStream.range(0, candidate.size()).allMatch(candidate::isFinite)) return false;
        Rational objective = cost.dot(LinearForm.of(candidate));
        if (value != null && objective.compareTo(value) >= 0) return false;
        if (!program.check(new LinearCertificate.Feasible(candidate), Precision.EXACT)
                .passed()) {
            return false;
        }
        point = candidate;
        value = objective;
        target = objective.subtract(slack).doubleValue() + offset;
        return true;
    }

    /** Offers a point in doubles, with its integer values rounded. */
    boolean offer(double[] values) {
        double[] rounded = new double[program.variableCount()];
        Arrays.setAll(rounded, j -> program.isInteger(j) ? Math.rint(values[j]) : values[j]);
        return offer(RealVector.of(rounded));
    }

    Optional<RealVector> point() {
        return Optional.ofNullable(point);
    }

    /** Returns the bound that closes a node, without the constant; null until there is a point. */
    @Nullable
    Rational goal() {
        return value == null ? null : value.subtract(slack);
    }

    /** Returns the minimised objective with its constant, or infinity. */
    double objective() {
        return value == null ? Double.POSITIVE_INFINITY : value.doubleValue() + offset;
    }

    /** Returns the objective past which a relaxation is clearly beyond the goal. */
    double cutoff() {
        return target + TIE * (100 + Math.abs(target));
    }

    /** Tells whether a relaxation's objective is clearly short of the goal. */
    boolean leavesRoom(double objective) {
        return value == null || objective < target - TIE * (100 + Math.abs(target));
    }
}
