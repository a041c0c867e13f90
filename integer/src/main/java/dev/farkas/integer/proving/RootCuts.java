package dev.farkas.integer.proving;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Fractions;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.proof.Range;
import dev.farkas.number.Rational;
import dev.farkas.plugin.Part;
import dev.farkas.proof.LinearForm;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.solve.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rounds of {@link SafeCut}s at the root: Gomory's, from rows of the tableau, and roundings of single rows. */
public final class RootCuts {
    /** The generators whose cuts can be proved. */
    public static final List<String> PROVABLE = List.of("gomory", "mir");

    private static final int MOST_ROUNDS = 20;
    private static final int MOST_CUTS_A_ROUND = 50;
    private static final int MOST_DIVISORS = 4;
    private static final int WEIGHT_BITS = 40;
    private static final double LEAST_EFFICACY = 1e-4;
    private static final double MOST_PARALLEL = 0.9;

    /** Entries that all candidates together may add up, in fractions. */
    private static final long MOST_ENTRIES = 1_500_000;

    /** A round that gains less than this share of all gains so far has stalled, and two in a row are the last. */
    private static final double STALL = 0.02;

    /** Cuts lengthen every leaf of the proof, so they go again unless they close this share of the gap. */
    private static final double WORTHWHILE = 0.1;

    private final Argument argument;
    private final ExactIncumbent best;
    private final Run run;
    private final List<String> chosen;
    private long entries;

    RootCuts(Argument argument, ExactIncumbent best, Run run) {
        this.argument = argument;
        this.best = best;
        this.run = run;
        chosen = run.configuration().createAll(IntegerOptions.CUTS).stream()
                .map(Part::name)
                .filter(PROVABLE::contains)
                .toList();
    }

    /** Returns a row of integer variables in whole numbers, if there are cuts and its sides can then be rounded. */
    Range rounded(Range row) {
        if (chosen.isEmpty() || !argument.isOnIntegers(row.terms())) return row;
        Rational scale = Fractions.scaleToWhole(row.terms());
        boolean gains = IntStream.of(1, -1)
                .anyMatch(sign ->
                        row.has(sign) && !row.limit(sign).multiply(scale).isInteger());
        return gains && scale.doubleValue() < Numbers.HUGE ? argument.scaled(row, scale) : row;
    }

    void addTo(NodeLp lp) {
        double first = Double.NaN;
        double last = Double.NaN;
        int stalls = 0;
        for (int round = 0; !chosen.isEmpty(); round++) {
            if (lp.solve(best.cutoff(), Tolerances.STANDARD) != Verdict.OPTIMAL) return;
            double[] point = lp.point();
            double objective = lp.objective(point);
            if (round == 0) first = objective;
            stalls = objective - last <= STALL * (objective - first) ? stalls + 1 : 0;
            last = objective;
            if (!best.leavesRoom(objective) || lp.fractional(point).length == 0) return;
            List<Range> cuts = round < MOST_ROUNDS && stalls < 2 ? select(candidates(lp, point), lp.n) : List.of();
            run.count("proof_cuts", cuts.size());
            boolean useless = cuts.isEmpty()
                    && best.point().isPresent()
                    && objective - first < WORTHWHILE * (best.objective() - first);
            lp.changeCuts(i -> useless || lp.simplex().isBasic(lp.n + i), cuts);
            if (cuts.isEmpty()) return;
        }
    }

    private List<SafeCut> candidates(NodeLp lp, double[] point) {
        List<LinearForm> sums = new ArrayList<>();
        if (chosen.contains("gomory")) {
            int[] order = Ordering.rising(lp.fractional(point), j -> -Numbers.offWhole(point[j]));
            for (int k = 0; k < Math.min(order.length, 2 * MOST_CUTS_A_ROUND); k++) {
                sums.add(inFractions(lp.tableauRow(order[k])));
            }
        }
        for (int i = 0; i < lp.mip.rowCount() && chosen.contains("mir"); i++) {
            if (!lp.simplex().isBasic(lp.n + i)) sums.addAll(divisions(lp, i, point));
        }
        List<SafeCut> found = new ArrayList<>();
        for (LinearForm weights : sums) {
            if (entries > MOST_ENTRIES) break;
            long size = IntStream.range(0, weights.size())
                    .mapToLong(k -> lp.rows.get(weights.index(k)).terms().size())
                    .sum();
            entries += size;
            run.budget().checkpoint(100 * size);
            SafeCut cut = SafeCut.of(argument, lp, point, weights, 500 + lp.n / 5);
            if (cut != null && cut.efficacy > LEAST_EFFICACY) found.add(cut);
        }
        return found;
    }

    /** Returns the weights that divide a row by the coefficient of a fractional variable. */
    private static List<LinearForm> divisions(NodeLp lp, int row, double[] point) {
        LinearForm terms = lp.rows.get(row).terms();
        return IntStream.range(0, terms.size())
                .filter(k -> lp.mip.isInteger(terms.index(k)) && Numbers.isFractional(point[terms.index(k)]))
                .mapToObj(k -> terms.value(k).abs())
                .distinct()
                .limit(MOST_DIVISORS)
                .map(divisor -> LinearForm.unit(row).times(Rational.ONE.divide(divisor)))
                .toList();
    }

    private static LinearForm inFractions(Terms weights) {
        double[] values =
                IntStream.range(0, weights.size()).mapToDouble(weights::value).toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (!(largest < Numbers.HUGE)) return LinearForm.ZERO;
        Rational[] recognised = ShortFractions.recognise(values);
        int grid = Math.getExponent(largest) - WEIGHT_BITS;
        return LinearForm.of(
                IntStream.range(0, weights.size()).map(weights::index).toArray(),
                recognised != null
                        ? Arrays.asList(recognised)
                        : Arrays.stream(values)
                                .mapToObj(value -> ShortFractions.binary(ShortFractions.onGrid(value, grid)))
                                .toList());
    }

    /** Derives the deepest cuts, leaving out each that is nearly parallel to a deeper one. */
    private List<Range> select(List<SafeCut> candidates, int n) {
        candidates.sort(Comparator.comparingDouble(cut -> -cut.efficacy));
        List<SafeCut> taken = new ArrayList<>();
        double[] direction = new double[n];
        for (SafeCut cut : candidates) {
            if (taken.size() == MOST_CUTS_A_ROUND) break;
            Terms terms = cut.terms;
            double norm = terms.norm();
            for (int k = 0; k < terms.size(); k++) direction[terms.index(k)] = terms.value(k) / norm;
            if (taken.stream().allMatch(other -> other.terms.dot(direction) < MOST_PARALLEL * other.terms.norm())) {
                taken.add(cut);
            }
            for (int k = 0; k < terms.size(); k++) direction[terms.index(k)] = 0;
        }
        return taken.stream().map(cut -> cut.derive(argument)).toList();
    }
}
