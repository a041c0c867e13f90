package dev.farkas.duality.dual;

import dev.farkas.duality.Bound;
import dev.farkas.duality.program.Items;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A point and duals, checked condition by condition. Where the certificate checker stops at the first fault, this lists
 * them all. The pair is optimal if all three lists are empty.
 */
public final class OptimalityConditions {
    /**
     * One place where a condition fails.
     *
     * @param bound the side of a row or variable
     * @param amount how far it is violated, the size of its dual, or the product of its dual and its slack
     */
    public record Violation(Bound bound, Rational amount) {}

    private final List<Violation> primal = new ArrayList<>();
    private final List<Violation> dual = new ArrayList<>();
    private final List<Violation> slackness = new ArrayList<>();

    private OptimalityConditions() {}

    /** Checks a pair, exactly or with a tolerance of 1e-6. Duals are in the program's own sense. */
    public static OptimalityConditions of(
            LinearProgram program, RealVector point, RealVector duals, Precision precision) {
        Position position = new Position(program, point, precision);
        Position.requireNumbers(duals, program.rowCount(), "the duals");
        RealVector.Builder fractions = RealVector.builder();
        for (int i = 0; i < duals.size(); i++) fractions.add(duals.exact(i));
        RealVector reducedCosts = program.reducedCosts(fractions.build());

        OptimalityConditions conditions = new OptimalityConditions();
        conditions.primal.addAll(violatedBounds(position));
        Items items = position.items;
        for (int item = 0; item < items.count(); item++) {
            Rational price = (items.isRow(item) ? duals : reducedCosts).exact(items.index(item));
            if (position.exact ? price.isZero() : Math.abs(price.doubleValue()) <= Position.ABSOLUTE) continue;
            int side = -program.sense().sign() * price.signum();
            Rational room = position.room(item, side);
            if (room == null) {
                conditions.dual.add(new Violation(items.describe(item, side), price.abs()));
            } else if (position.roomSign(item, side) != 0) {
                conditions.slackness.add(new Violation(
                        items.describe(item, side), price.multiply(room).abs()));
            }
        }
        return conditions;
    }

    static List<Violation> violatedBounds(Position position) {
        List<Violation> violations = new ArrayList<>();
        for (int item = 0; item < position.items.count(); item++) {
            for (int side = -1; side <= 1; side += 2) {
                if (position.roomSign(item, side) >= 0) continue;
                Rational amount =
                        Objects.requireNonNull(position.room(item, side)).negate();
                violations.add(new Violation(position.items.describe(item, side), amount));
            }
        }
        return List.copyOf(violations);
    }

    /** Returns the bounds and rows that the point violates. */
    public List<Violation> primalFeasibility() {
        return List.copyOf(primal);
    }

    /** Returns the duals and reduced costs whose sign puts a price on a side that is infinite. */
    public List<Violation> dualFeasibility() {
        return List.copyOf(dual);
    }

    /** Returns the sides that have a price though they are not tight. */
    public List<Violation> complementarySlackness() {
        return List.copyOf(slackness);
    }

    /** Tells whether every condition holds. */
    public boolean hold() {
        return primal.isEmpty() && dual.isEmpty() && slackness.isEmpty();
    }
}
