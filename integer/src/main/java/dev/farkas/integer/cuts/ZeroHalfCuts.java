package dev.farkas.integer.cuts;

import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Half the sum of some integer rows, rounded down. The cut is violated if the sum has an odd side, and its slack plus
 * the distances from their bounds of the variables with odd coefficients is below 1. Gaussian elimination modulo 2
 * looks for such sums, as Koster, Zymolka and Kutschka propose.
 */
public final class ZeroHalfCuts implements CutGenerator {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_CUTS = 100;
    private static final int PATIENCE = 8;
    private static final double MOST_COST = 0.9;

    /** A sum of rows, modulo 2. */
    private static final class Parity {
        final BitSet rows = new BitSet();
        /** By rank among the variables that are not at a bound. */
        final BitSet oddColumns = new BitSet();

        boolean oddSide;
        double slack;
        boolean used;

        void add(Parity other) {
            rows.xor(other.rows);
            oddColumns.xor(other.oddColumns);
            oddSide ^= other.oddSide;
            slack += other.slack;
        }
    }

    @Override
    public String name() {
        return "zero-half";
    }

    @Override
    public String description() {
        return "half the sum of some integer rows, rounded down";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        Bounding bounds = new Bounding(node);
        IntToDoubleFunction distance =
                j -> Math.min(bounds.value(j) - bounds.lower(j), bounds.upper(j) - bounds.value(j));
        int[] inside = IntStream.range(0, bounds.n)
                .filter(j -> bounds.isIntegral(j) && distance.applyAsDouble(j) > Bounding.AT_BOUND)
                .toArray();
        int[] columns = Ordering.rising(inside, j -> -distance.applyAsDouble(j));
        int[] rank = new int[bounds.n];
        Arrays.fill(rank, -1);
        for (int c = 0; c < columns.length; c++) rank[columns[c]] = c;
        List<Parity> sums = new ArrayList<>();
        for (int i = 0; i < node.rowCount() && sums.size() < MOST_ROWS; i++) {
            Parity parity = parityOf(bounds, i, rank);
            if (parity != null) sums.add(parity);
        }
        double[] costs = Arrays.stream(columns).mapToDouble(distance).toArray();
        Aggregation aggregation = new Aggregation(node);
        MixedKnapsack knapsack = new MixedKnapsack(bounds);
        KnapsackRounding rounding = new KnapsackRounding(knapsack, node.budget());
        List<BitSet> found = new ArrayList<>(eliminate(sums, costs, node.budget()));
        found.sort(Comparator.comparingInt(BitSet::cardinality));
        int failures = 0;
        for (BitSet rows : found) {
            aggregation.clear();
            rows.stream().forEach(i -> aggregation.add(i, isNearUpper(bounds, bounds.n + i) ? 1 : -1));
            Constraint cut = knapsack.load(aggregation, 1) ? rounding.with(2) : null;
            if (cut != null && cut.terms().size() <= EfficacySelection.longest(node.model())) {
                cuts.accept(cut);
            } else if (++failures == PATIENCE) {
                return;
            }
        }
    }

    private static boolean isNearUpper(Bounding bounds, int j) {
        return bounds.upper(j) - bounds.value(j) < bounds.value(j) - bounds.lower(j);
    }

    private static double nearestBound(Bounding bounds, int j) {
        return isNearUpper(bounds, j) ? bounds.upper(j) : bounds.lower(j);
    }

    private static @Nullable Parity parityOf(Bounding bounds, int row, int[] rank) {
        if (!bounds.isIntegral(bounds.n + row)) return null;
        double side = nearestBound(bounds, bounds.n + row);
        Parity parity = new Parity();
        parity.slack = Math.abs(side - bounds.value(bounds.n + row));
        if (!(parity.slack < MOST_COST)) return null;
        Terms terms = bounds.node.row(row).terms();
        for (int k = 0; k < terms.size(); k++) {
            if (((long) terms.value(k) & 1) == 0) continue;
            side += nearestBound(bounds, terms.index(k));
            if (rank[terms.index(k)] >= 0) parity.oddColumns.set(rank[terms.index(k)]);
        }
        bounds.node.budget().checkpoint(5L * terms.size());
        parity.rows.set(row);
        parity.oddSide = ((long) side & 1) == 1;
        return Double.isFinite(side) && (parity.oddSide || !parity.oddColumns.isEmpty()) ? parity : null;
    }

    /** Eliminates the dearest columns first, each with a row that has no slack, and collects the sums that qualify. */
    private static Set<BitSet> eliminate(List<Parity> sums, double[] costs, Budget budget) {
        Set<BitSet> found = new LinkedHashSet<>();
        sums.forEach(sum -> collect(sum, costs, found));
        for (int column = 0; column < costs.length && found.size() < MOST_CUTS; column++) {
            Parity pivot = null;
            for (Parity sum : sums) {
                if (sum.used || sum.slack > Bounding.AT_BOUND || !sum.oddColumns.get(column)) continue;
                if (pivot == null || sum.oddColumns.cardinality() < pivot.oddColumns.cardinality()) pivot = sum;
            }
            budget.checkpoint(4L * sums.size());
            if (pivot == null) continue;
            pivot.used = true;
            for (Parity sum : sums) {
                if (sum.equals(pivot) || !sum.oddColumns.get(column)) continue;
                sum.add(pivot);
                budget.charge(20 + (sum.rows.length() + costs.length) / 32);
                if (found.size() < MOST_CUTS) collect(sum, costs, found);
            }
        }
        return found;
    }

    private static void collect(Parity sum, double[] costs, Set<BitSet> found) {
        double cost = sum.oddSide ? sum.slack : 1;
        for (int c = sum.oddColumns.nextSetBit(0); c >= 0 && cost < MOST_COST; c = sum.oddColumns.nextSetBit(c + 1)) {
            cost += costs[c];
        }
        if (cost < MOST_COST) found.add((BitSet) sum.rows.clone());
    }
}
