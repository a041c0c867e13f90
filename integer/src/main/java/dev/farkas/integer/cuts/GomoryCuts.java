package dev.farkas.integer.cuts;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Gomory's mixed-integer cuts, each made by rounding the sum of rows that a row of the tableau stands for. */
public final class GomoryCuts implements CutGenerator {
    private static final int MOST_ROWS_AT_ROOT = 200;
    private static final int MOST_ROWS_IN_TREE = 20;
    /** Tableaux are dense or sparse throughout, so this many failures in a row end a round. */
    private static final int PATIENCE = 12;

    @Override
    public String name() {
        return "gomory";
    }

    @Override
    public String description() {
        return "Gomory's mixed-integer cuts, from rows of the tableau";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        Bounding bounds = new Bounding(node);
        Aggregation aggregation = new Aggregation(node);
        MixedKnapsack knapsack = new MixedKnapsack(bounds);
        KnapsackRounding rounding = new KnapsackRounding(knapsack, node.budget());
        int[] candidates = IntStream.range(0, bounds.n + node.rowCount())
                .filter(j -> Numbers.offWhole(bounds.value(j)) > 0.005 && bounds.isIntegral(j))
                .toArray();
        int[] order = Ordering.rising(
                candidates,
                j -> -Numbers.offWhole(bounds.value(j))
                        * (1 + 0.2 * node.random().nextDouble()));
        int most = Math.min(order.length, node.depth() == 0 ? MOST_ROWS_AT_ROOT : MOST_ROWS_IN_TREE);
        int longest = EfficacySelection.longest(node.model());
        for (int k = 0, failures = 0; k < most && failures < PATIENCE; k++) {
            failures++;
            if (!aggregate(node.tableauRow(order[k]), aggregation)) continue;
            for (int sign = -1; sign <= 1; sign += 2) {
                Constraint cut = knapsack.load(aggregation, sign) ? rounding.best() : null;
                if (cut == null) continue;
                if (cut.terms().size() > longest) break;
                cuts.accept(cut);
                failures = 0;
            }
        }
    }

    private static boolean aggregate(Terms weights, Aggregation aggregation) {
        aggregation.clear();
        double largest = weights.largest();
        if (largest == 0 || largest > 1e6) return false;
        for (int k = 0; k < weights.size(); k++) {
            if (Math.abs(weights.value(k)) > 1e-12 * largest) aggregation.add(weights.index(k), weights.value(k));
        }
        return true;
    }
}
