package dev.farkas.integer.cuts;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import dev.farkas.solve.Budget;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lifted cover inequalities, in the order of Gu, Nemhauser and Savelsbergh. The items at 1 are held there, a cover is
 * found among the fractional ones, and the rest are lifted in exactly: other fractional items, those at 1, those at 0.
 */
public final class CoverCuts implements CutGenerator {
    @Override
    public String name() {
        return "cover";
    }

    @Override
    public String description() {
        return "lifted cover inequalities of knapsack rows";
    }

    @Override
    public void separate(Node node, Consumer<Constraint> cuts) {
        Bounding bounds = new Bounding(node);
        Aggregation aggregation = new Aggregation(node);
        MixedKnapsack knapsack = new MixedKnapsack(bounds);
        for (int i = 0; i < node.model().rowCount(); i++) {
            Constraint row = node.row(i);
            if (bounds.isPlain(i) || bounds.slack(i) > 1) continue;
            for (int sign = -1; sign <= 1; sign += 2) {
                if (row.side(sign) == Double.POSITIVE_INFINITY) continue;
                aggregation.clear().addSide(i, sign);
                if (!knapsack.load(aggregation, 1) || knapsack.hasContinuous()) continue;
                Constraint cut = separate(knapsack, node.budget());
                if (cut != null) cuts.accept(cut);
            }
        }
    }

    private static @Nullable Constraint separate(MixedKnapsack knapsack, Budget budget) {
        IntList ones = new IntList();
        IntList fractional = new IntList();
        IntList zeros = new IntList();
        double[] weight = knapsack.weight;
        double[] value = knapsack.value;
        for (int k = 0; k < knapsack.count; k++) {
            if (weight[k] < 0 && knapsack.range[k] > Numbers.HUGE) return null;
            if (weight[k] < 0) knapsack.complement(k);
            if (knapsack.range[k] != 1) continue; // it only uses up room, so it can be left out
            (value[k] > 1 - Bounding.AT_BOUND ? ones : value[k] > Bounding.AT_BOUND ? fractional : zeros).add(k);
        }
        double room = knapsack.capacity + Numbers.FEASIBILITY + 1e-9 * Math.abs(knapsack.capacity);
        for (int i = 0; i < ones.size(); i++) room -= weight[ones.get(i)];
        if (fractional.isEmpty() || room < 0) return null;
        int[] order = Ordering.rising(fractional.toArray(), k -> -value[k]);
        BitSet cover = minimalCover(order, weight, room);
        if (cover.isEmpty()) return null;

        SequentialLifting lifting = new SequentialLifting(weight, knapsack.count, cover, room);
        IntList later = new IntList();
        for (int k : order) {
            if (!cover.get(k) && !lifting.liftUp(k)) later.add(k);
        }
        for (int k : Ordering.rising(ones.toArray(), k -> -weight[k])) {
            if (!lifting.liftDown(k)) return null;
        }
        lifting.endLiftingDown();
        for (int i = 0; i < later.size(); i++) lifting.liftUp(later.get(i));
        double violation = -lifting.side();
        for (int k = 0; k < knapsack.count; k++) violation += lifting.coefficient(k) * value[k];
        if (violation > 1e-3) {
            for (int k : Ordering.rising(zeros.toArray(), k -> -weight[k])) lifting.liftUp(k);
        }
        budget.checkpoint(lifting.work());
        return violation > 1e-3 ? knapsack.toCut(lifting::coefficient, 0, lifting.side()) : null;
    }

    /** Takes items in order until they do not fit, and then drops, from the last back, those that are not needed. */
    private static BitSet minimalCover(int[] order, double[] weight, double room) {
        BitSet cover = new BitSet();
        double excess = -room;
        int taken = 0;
        while (taken < order.length && excess <= 0) excess += weight[order[taken++]];
        if (excess <= 0) return cover;
        for (int i = taken - 1; i >= 0; i--) {
            if (weight[order[i]] < excess) {
                excess -= weight[order[i]];
            } else {
                cover.set(order[i]);
            }
        }
        return cover;
    }
}
