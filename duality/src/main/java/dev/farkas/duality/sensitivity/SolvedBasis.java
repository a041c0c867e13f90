package dev.farkas.duality.sensitivity;

import dev.farkas.duality.program.Items;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.algebra.BasisVectors;
import dev.farkas.simplex.algebra.Entries;
import dev.farkas.simplex.analysis.Algebra;
import dev.farkas.solve.Budget;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A basis of a program with its vectors, and the two ratio tests that say how far it stays feasible. */
final class SolvedBasis {
    /** Ratios within this share of the least, in doubles, are compared exactly. */
    private static final double CLOSE = 1e-9;

    final Items items;
    final BasisVectors vectors;
    final Entries point;
    final Entries reducedCosts;
    private final Entries roomBelow;
    private final Entries roomAbove;
    private final boolean[] fixed;
    private final boolean exact;

    SolvedBasis(LinearProgram program, Basis basis, Precision precision, Budget budget) {
        items = new Items(program);
        exact = precision == Precision.EXACT;
        vectors = Algebra.of(program, basis, precision, budget);
        point = vectors.point();
        reducedCosts = vectors.reducedCosts();
        roomBelow = vectors.room(-1);
        roomAbove = vectors.room(1);
        fixed = new boolean[items.count()];
        for (int item = 0; item < fixed.length; item++) fixed[item] = items.isFixed(item);
    }

    boolean isBasic(int item) {
        return vectors.status(item) == Status.BASIC;
    }

    Entries room(int way) {
        return way < 0 ? roomBelow : roomAbove;
    }

    /** Tells whether a nonbasic item is free to rise (way 1) or fall (-1). */
    boolean canMove(int item, double way) {
        if (isBasic(item) || fixed[item] || way == 0) return false;
        return vectors.status(item) != (way > 0 ? Status.AT_UPPER : Status.AT_LOWER);
    }

    boolean isPrimalFeasible() {
        return IntStream.range(0, fixed.length).allMatch(item -> roomBelow.get(item) >= 0 && roomAbove.get(item) >= 0);
    }

    boolean isDualFeasible() {
        return IntStream.range(0, fixed.length).noneMatch(item -> canMove(item, -reducedCosts.get(item)));
    }

    /** Returns the t for which the basic items of {@code point + t * move} stay within their bounds. */
    Range primalRange(Entries move) {
        IntFunction<IntFunction<@Nullable Entries>> blocker =
                way -> item -> isBasic(item) && move.get(item) != 0 ? room(way * move.get(item) > 0 ? 1 : -1) : null;
        return new Range(negated(leastRatio(blocker.apply(-1), move)), leastRatio(blocker.apply(1), move));
    }

    /** Returns the t for which {@code reducedCosts + t * change} keeps its signs. */
    Range dualRange(Entries change) {
        IntFunction<IntFunction<@Nullable Entries>> blocker =
                way -> item -> canMove(item, -way * change.get(item)) ? reducedCosts : null;
        return new Range(negated(leastRatio(blocker.apply(-1), change)), leastRatio(blocker.apply(1), change));
    }

    /** Returns the least |distance / rate| over the items that have a finite distance, or null if none has. */
    private @Nullable Rational leastRatio(IntFunction<@Nullable Entries> distances, Entries rates) {
        double[] ratios = new double[fixed.length];
        double least = Double.POSITIVE_INFINITY;
        for (int item = 0; item < ratios.length; item++) {
            Entries distance = distances.apply(item);
            boolean blocks = distance != null && Double.isFinite(distance.get(item));
            ratios[item] = distance != null && blocks ? Math.abs(distance.get(item) / rates.get(item)) : Double.NaN;
            if (ratios[item] < least) least = ratios[item];
        }
        Rational best = null;
        for (int item = 0; item < ratios.length; item++) {
            Entries distance = ratios[item] <= least * (1 + CLOSE) ? distances.apply(item) : null;
            if (distance == null) continue;
            if (!exact) return Double.isFinite(least) ? Rational.ofDecimal(least) : null;
            if (distance.get(item) == 0) return Rational.ZERO;
            Rational ratio = distance.exact(item).divide(rates.exact(item)).abs();
            if (best == null || ratio.compareTo(best) < 0) best = ratio;
        }
        return best;
    }

    private static @Nullable Rational negated(@Nullable Rational value) {
        return value == null ? null : value.negate();
    }
}
