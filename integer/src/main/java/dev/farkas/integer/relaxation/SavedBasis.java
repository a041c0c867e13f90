package dev.farkas.integer.relaxation;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Constraint;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable basis of a {@link Relaxation}, with its pricing weights and the rows that it belongs to. */
public final class SavedBasis {
    /** In the form of {@link dev.farkas.simplex.engine.WarmSimplex#basis}. */
    final int[] entries;

    final float[] pricingWeights;
    final Constraint[] rows;

    SavedBasis(int[] entries, float[] pricingWeights, Constraint[] rows) {
        this.entries = entries;
        this.pricingWeights = pricingWeights;
        this.rows = rows;
    }

    /** Returns its memory, in words of four bytes. */
    public int size() {
        return entries.length + pricingWeights.length;
    }

    /** Returns the cuts whose slacks are not basic. */
    List<Constraint> bindingCuts(Mip mip) {
        int n = mip.variableCount();
        boolean[] slack = new boolean[rows.length];
        for (int entry : entries) {
            if (entry >= n) slack[entry - n] = true;
        }
        return IntStream.range(mip.rowCount(), slack.length)
                .filter(i -> !slack[i])
                .mapToObj(i -> rows[i])
                .toList();
    }

    /** Returns this basis for the model's rows with other cuts, in which each new cut is basic. */
    SavedBasis adaptedTo(Constraint[] newRows, Mip mip) {
        int n = mip.variableCount();
        int firstCut = n + mip.rowCount();
        IdentityHashMap<Constraint, Integer> indexOfCut = new IdentityHashMap<>();
        for (int i = mip.rowCount(); i < newRows.length; i++) indexOfCut.put(newRows[i], n + i);
        int[] newIndex = new int[rows.length - mip.rowCount()];
        boolean[] known = new boolean[n + newRows.length];
        for (int k = 0; k < newIndex.length; k++) {
            newIndex[k] = indexOfCut.getOrDefault(rows[mip.rowCount() + k], -1);
            if (newIndex[k] >= 0) known[newIndex[k]] = true;
        }
        IntList newEntries = new IntList();
        for (int index = firstCut; index < known.length; index++) {
            if (!known[index]) newEntries.add(index);
        }
        float[] weights = new float[newEntries.size() + entries.length];
        Arrays.fill(weights, Float.NaN);
        for (int k = 0; k < entries.length; k++) {
            int old = entries[k] < 0 ? ~entries[k] : entries[k];
            int index = old < firstCut ? old : newIndex[old - firstCut];
            if (index < 0) continue;
            if (k < pricingWeights.length) weights[newEntries.size()] = pricingWeights[k];
            newEntries.add(entries[k] < 0 ? ~index : index);
        }
        return new SavedBasis(newEntries.toArray(), Arrays.copyOf(weights, newEntries.size()), newRows);
    }
}
