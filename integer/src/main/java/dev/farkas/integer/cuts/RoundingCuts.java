package dev.farkas.integer.cuts;

import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Marchand and Wolsey's mixed-integer rounding cuts. A continuous variable that is far from its bounds weakens the cut
 * of a row, so it is eliminated with another tight row, and so on along a path.
 */
public final class RoundingCuts implements CutGenerator {
    private static final int LONGEST_PATH = 6;
    /** A row further from its sides than this, per unit of length, is no use. */
    private static final double MOST_SLACK = 0.1;

    private static final int PATIENCE = 300;

    @Override
    public String name() {
        return "mir";
    }

    @Override
    public String description() {
        return "mixed-integer rounding of sums of a few rows, with variable bounds";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        Paths paths = new Paths(node, cuts);
        int[] starts = IntStream.range(0, node.rowCount())
                .filter(i -> paths.slack[i] <= (i < node.model().rowCount() ? MOST_SLACK : 0))
                .filter(i -> !paths.bounds.isPlain(i))
                .toArray();
        int failures = 0;
        for (int i : Ordering.rising(
                starts, i -> paths.slack[i] + 1e-3 * node.random().nextDouble())) {
            failures = paths.follow(i) ? 0 : failures + 1;
            if (failures > (node.depth() == 0 ? PATIENCE : PATIENCE / 10)) return;
        }
    }

    private static final class Paths {
        final double[] slack;

        private final Node node;
        private final Model model;
        private final Consumer<Constraint> cuts;
        private final Bounding bounds;
        private final Aggregation aggregation;
        private final MixedKnapsack knapsack;
        private final KnapsackRounding rounding;

        Paths(Node node, Consumer<Constraint> cuts) {
            this.node = node;
            this.cuts = cuts;
            model = node.model();
            bounds = new Bounding(node);
            aggregation = new Aggregation(node);
            knapsack = new MixedKnapsack(bounds);
            rounding = new KnapsackRounding(knapsack, node.budget());
            slack = IntStream.range(0, node.rowCount())
                    .mapToDouble(bounds::slack)
                    .toArray();
        }

        /** Returns whether the path from a row has given a cut. */
        boolean follow(int start) {
            aggregation.clear().add(start, 1);
            boolean found = false;
            for (int length = 1; !found; length++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    Constraint cut = knapsack.load(aggregation, sign) ? rounding.best() : null;
                    if (cut != null) cuts.accept(cut);
                    found |= cut != null;
                }
                if (length == LONGEST_PATH || !extend()) break;
            }
            return found;
        }

        /** Eliminates the continuous variable that is furthest from its bounds, and returns whether there was one. */
        private boolean extend() {
            TermSum sum = aggregation.sum;
            double furthest = Bounding.AT_BOUND;
            int bestRow = -1;
            double bestWeight = 0;
            for (int k = 0; k < sum.count(); k++) {
                int j = sum.index(k);
                if (j >= bounds.n || model.isInteger(j) || sum.get(j) == 0) continue;
                double distance = Math.min(bounds.distance(j, false), bounds.distance(j, true));
                int entry = distance > furthest ? bestEntry(j) : -1;
                if (entry < 0) continue;
                furthest = distance;
                bestRow = model.column(j).index(entry);
                bestWeight = -sum.get(j) / model.column(j).value(entry);
            }
            if (bestRow >= 0) aggregation.add(bestRow, bestWeight);
            return bestRow >= 0;
        }

        /** Returns the place in a variable's column of the tightest and shortest row that is not in the sum yet. */
        private int bestEntry(int j) {
            Terms column = model.column(j);
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < column.size(); k++) {
                int i = column.index(k);
                double weight = Math.abs(aggregation.sum.get(j) / column.value(k));
                if (slack[i] > MOST_SLACK || aggregation.has(i) || weight < 1e-4 || weight > 1e4) continue;
                double badness = 1000 * slack[i]
                        + model.row(i).terms().size() * (1 + node.random().nextDouble()) / 1000;
                if (badness < least) {
                    least = badness;
                    best = k;
                }
            }
            node.budget().charge(4L * column.size());
            return best;
        }
    }
}
