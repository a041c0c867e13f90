package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Terms;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Adds to a clique literals that conflict with all its members. */
public final class CliqueExtension {
    private final Implications table;
    /** Equal to {@link #stamp} for the literals that conflict with the one that was looked at last. */
    private final int[] seen;

    private int stamp;
    private long work;

    public CliqueExtension(Implications table, int variableCount) {
        this.table = table;
        seen = new int[2 * variableCount];
    }

    /** Extends a list in place, the literals with the lowest key first, and returns the work that it took. */
    public long extend(IntList clique, IntToDoubleFunction key, long mostWork) {
        work = 0;
        int fewest = clique.get(0);
        for (int k = 1; k < clique.size(); k++) {
            if (table.cliqueCountOf(clique.get(k)) < table.cliqueCountOf(fewest)) fewest = clique.get(k);
        }
        IntList candidates = new IntList();
        markNeighbours(fewest, candidates);
        for (int k = 0; k < clique.size() && !candidates.isEmpty(); k++) {
            if (work > mostWork) return work;
            keepNeighbours(clique.get(k), candidates);
        }
        int[] order = Ordering.rising(candidates.toArray(), literal -> -key.applyAsDouble(literal));
        for (int k = 0; k < order.length; k++) candidates.set(k, order[k]);
        while (!candidates.isEmpty() && work <= mostWork) {
            clique.add(candidates.removeLast());
            keepNeighbours(clique.get(clique.size() - 1), candidates);
        }
        return work;
    }

    private void keepNeighbours(int literal, IntList candidates) {
        markNeighbours(literal, null);
        int kept = 0;
        for (int k = 0; k < candidates.size(); k++) {
            int other = candidates.get(k);
            if (seen[other] == stamp && other >> 1 != literal >> 1) candidates.set(kept++, other);
        }
        work += candidates.size();
        candidates.truncate(kept);
    }

    private void markNeighbours(int literal, @Nullable IntList found) {
        stamp++;
        for (int c = 0; c < table.cliqueCountOf(literal); c++) {
            int clique = table.cliqueOf(literal, c);
            int size = table.cliqueSize(clique);
            for (int k = 0; k < size; k++) {
                int other = table.member(clique, k);
                if (found != null && seen[other] != stamp) found.add(other);
                seen[other] = stamp;
            }
            work += size + 4;
        }
    }

    /** Returns the constraint that at most one of some literals, on different variables, holds. */
    public static Constraint atMostOne(IntList literals) {
        int[] indices = new int[literals.size()];
        double[] values = new double[indices.length];
        int side = 1;
        for (int k = 0; k < indices.length; k++) {
            indices[k] = literals.get(k) >> 1;
            values[k] = 1 - 2 * (literals.get(k) & 1);
            side -= literals.get(k) & 1;
        }
        return Terms.of(indices, values).atMost(side);
    }
}
