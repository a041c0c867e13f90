package dev.farkas.integer.gomory;

import dev.farkas.integer.gomory.Cut.Rule;
import dev.farkas.integer.model.Fractions;
import dev.farkas.number.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Derives cuts at a lexicographically least vertex.
 *
 * <p>The source is always the first integral goal whose value is not whole. The first dual pivot after such a cut
 * either raises an earlier goal, or takes the source at least to the next whole number. So if the leading goals are all
 * integral and bounded, the first of them soon stays at a whole number, then the second, and so on (Gomory, 1958).
 */
final class Separator {
    private final Tableau tableau;
    private final LexicographicSimplex simplex;

    Separator(Tableau tableau, LexicographicSimplex simplex) {
        this.tableau = tableau;
        this.simplex = simplex;
    }

    /** Returns the fractional cut or, if a continuous slack moves the source, the mixed-integer cut. */
    Cut gomoryCut() {
        Goal source = simplex.goals().get(firstFractional());
        Rational fraction = Fractions.fractionalPart(source.value());
        Rational[] row = entries(source);
        boolean mixed = false;
        for (int j = 0; j < row.length; j++) mixed |= isContinuous(j) && !row[j].isZero();
        boolean split = false;
        for (int j = 0; j < row.length; j++) {
            if (tableau.column(j).form().integral) {
                row[j] = Fractions.fractionalPart(row[j]);
                boolean nearerFromAbove = mixed && row[j].add(fraction).compareTo(Rational.ONE) > 0;
                if (nearerFromAbove) row[j] = row[j].subtract(Rational.ONE);
            }
            split |= row[j].signum() < 0 && tableau.isLive(j);
        }
        return cut(split ? Rule.SPLIT : Rule.ROUNDING, source.form(), row, fraction);
    }

    /** Returns a fractional cut in the integer variables alone. The goals up to the source must all be integral. */
    Cut roundingCut() {
        int place = firstFractional();
        Goal source = simplex.goals().get(place);
        Rational[] row = entries(source);
        raise(row, place, column -> false);
        return cut(Rule.ROUNDING, source.form(), row, Fractions.fractionalPart(source.value()));
    }

    /**
     * Returns a cut, in the integer variables alone, that removes this integer vertex and no better one.
     *
     * @param place that of the objective among the goals; those before it must all be integral
     */
    Cut improvementCut(int place) {
        Goal objective = simplex.goals().get(place);
        Rational[] row = Fractions.zeros(tableau.width());
        raise(row, place, column -> objective.signum(column) < 0);
        return cut(Rule.IMPROVEMENT, objective.form(), row, Rational.ZERO);
    }

    /**
     * Adds whole multiples of the goals before a place, and of the integral slacks, until no live entry is negative and
     * the strict ones are positive. A goal mends the columns that it leads, and harms only those led by earlier goals.
     */
    private void raise(Rational[] row, int place, IntPredicate strict) {
        int[] leader = new int[row.length];
        Arrays.setAll(leader, j -> isContinuous(j) ? simplex.leadingGoal(j) : -1);
        for (int earlier = place - 1; earlier >= 0; earlier--) {
            Goal goal = simplex.goals().get(earlier);
            Rational times = null;
            for (int j = 0; j < row.length; j++) {
                if (leader[j] != earlier) continue;
                Rational needed = leastWhole(row[j].negate().divide(goal.entry(j)), strict.test(j));
                if (times == null || needed.compareTo(times) > 0) times = needed;
            }
            for (int j = 0; j < row.length && times != null; j++) row[j] = row[j].add(times.multiply(goal.entry(j)));
        }
        for (int j = 0; j < row.length; j++) {
            if (tableau.column(j).form().integral) row[j] = row[j].add(leastWhole(row[j].negate(), strict.test(j)));
        }
    }

    private static Rational leastWhole(Rational from, boolean strictlyAbove) {
        return strictlyAbove ? from.floor().add(Rational.ONE) : from.ceiling();
    }

    private int firstFractional() {
        List<Goal> goals = simplex.goals();
        int place = 0;
        while (!goals.get(place).form().integral || goals.get(place).value().isInteger()) place++;
        return place;
    }

    private boolean isContinuous(int column) {
        return tableau.isLive(column) && !tableau.column(column).form().integral;
    }

    private Rational[] entries(Goal goal) {
        Rational[] row = new Rational[tableau.width()];
        Arrays.setAll(row, goal::entry);
        return row;
    }

    private Cut cut(Rule rule, Form source, Rational[] multipliers, Rational fraction) {
        return new Cut(rule, source, tableau.columns(), List.of(multipliers), fraction);
    }
}
