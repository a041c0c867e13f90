package dev.farkas.simplex.ratiotest;

import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.DualRatioTest;
import dev.farkas.simplex.part.PrimalRatioTest;

/**
 * Dantzig, Orden and Wolfe's rule. It breaks ties as the problem would if it were perturbed by ε, ε², ε³, …, and that
 * problem has no degenerate step, so no pricing rule can cycle.
 */
public final class LexicographicRatioTest implements PrimalRatioTest, DualRatioTest {
    /** Numbers that differ by less than this share of the tolerance are taken to differ by rounding alone. */
    private static final double TIE = 0.01;

    @Override
    public String name() {
        return "lexicographic";
    }

    @Override
    public String description() {
        return "the least ratio; ties are broken by a symbolic perturbation, which rules out cycling";
    }

    @Override
    public int choose(Breakpoints points) {
        double slack = TIE * points.tolerance();
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < points.count(); k++) longest = Math.min(longest, points.ratio(k) + slack / points.rate(k));
        int best = NONE;
        double[] bestTerms = null;
        for (int k = 0; k < points.count(); k++) {
            if (points.ratio(k) > longest) continue;
            if (best == NONE) {
                best = k;
                continue;
            }
            if (bestTerms == null) bestTerms = points.perturbation(best);
            double[] terms = points.perturbation(k);
            if (precedes(terms, bestTerms, slack)) {
                best = k;
                bestTerms = terms;
            }
        }
        return best;
    }

    private static boolean precedes(double[] first, double[] second, double slack) {
        for (int power = 0; power < first.length; power++) {
            if (Math.abs(first[power] - second[power]) > slack * (1 + Math.abs(first[power]))) {
                return first[power] < second[power];
            }
        }
        return false;
    }
}
