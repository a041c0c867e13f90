package dev.farkas.game;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks each of two strategies against every pure reply. It works in rationals, so its own rounding plays no part. */
final class GameChecker {
    /** How far the probabilities may add up from 1. They are then taken in proportion. */
    private static final double TOTAL = 1e-9;

    /**
     * The gap between the two guarantees may be this share of the largest payoff, and at most 1e-8 of max(1, |value|).
     */
    private static final double GAP = 1e-9;

    private GameChecker() {}

    static Check check(MatrixGame game, Strategies strategies, Precision precision) {
        Fault fault = faultOf(strategies.row(), game.rowNames(), "row", precision);
        if (fault == null) fault = faultOf(strategies.column(), game.columnNames(), "column", precision);
        if (fault != null) return Check.rejected(fault);

        Mix rows = new Mix(strategies.row());
        Mix columns = new Mix(strategies.column());
        Rational won = rows.expected(i -> game.payoff(i, 0));
        int bestReply = 0;
        for (int j = 1; j < game.columnNames().size(); j++) {
            int column = j;
            Rational payoff = rows.expected(i -> game.payoff(i, column));
            if (payoff.compareTo(won) < 0) {
                won = payoff;
                bestReply = j;
            }
        }
        double largest = 0;
        for (int k = 0; k < game.payoffs().size(); k++) {
            largest = Math.max(largest, Math.abs(game.payoffs().get(k)));
        }
        double allowed = Math.min(GAP * largest, 1e-8 * Math.max(1, Math.abs(won.doubleValue())));
        for (int i = 0; i < game.rowNames().size(); i++) {
            int row = i;
            Rational gap = columns.expected(j -> game.payoff(row, j)).subtract(won);
            if (precision == Precision.EXACT ? gap.signum() > 0 : gap.doubleValue() > allowed) {
                String where = "row '" + game.rowNames().get(i) + "' and column '"
                        + game.columnNames().get(bestReply) + "'";
                return Check.rejected(
                        new Fault("the best replies leave a gap between the strategies", where, gap.doubleValue()));
            }
        }
        return Check.accepted(precision == Precision.EXACT ? Verification.EXACT : Verification.TOLERANCE, won);
    }

    private static @Nullable Fault faultOf(
            RealVector strategy, List<String> moves, String player, Precision precision) {
        if (strategy.size() != moves.size()) {
            return new Fault(
                    "the " + player + " strategy has " + strategy.size() + " entries in place of " + moves.size(),
                    "",
                    Double.NaN);
        }
        for (int k = 0; k < moves.size(); k++) {
            if (!strategy.isFinite(k) || strategy.signum(k) < 0) {
                return new Fault(
                        strategy.get(k) + " is no probability", player + " '" + moves.get(k) + "'", Double.NaN);
            }
        }
        Rational excess = total(strategy).subtract(Rational.ONE).abs();
        if (precision == Precision.EXACT ? excess.isZero() : excess.doubleValue() <= TOTAL) return null;
        return new Fault("the " + player + " strategy does not add up to 1", "", excess.doubleValue());
    }

    private static Rational total(RealVector strategy) {
        return IntStream.range(0, strategy.size()).mapToObj(strategy::exact).reduce(Rational.ZERO, Rational::add);
    }

    /** A strategy as whole weights, so that an expected payoff takes small products and a single division. */
    private static final class Mix {
        private final Rational[] weights;
        private final Rational total;

        Mix(RealVector strategy) {
            Rational[] given = IntStream.range(0, strategy.size())
                    .mapToObj(strategy::exact)
                    .toArray(Rational[]::new);
            Rational scale = Rational.ONE;
            for (Rational share : given) {
                scale = scale.multiply(Rational.of(share.multiply(scale).denominator()));
            }
            weights = Arrays.stream(given).map(scale::multiply).toArray(Rational[]::new);
            total = Arrays.stream(weights).reduce(Rational.ZERO, Rational::add);
        }

        Rational expected(IntFunction<Rational> payoff) {
            Rational sum = Rational.ZERO;
            for (int k = 0; k < weights.length; k++) {
                if (!weights[k].isZero()) sum = sum.add(weights[k].multiply(payoff.apply(k)));
            }
            return sum.divide(total);
        }
    }
}
