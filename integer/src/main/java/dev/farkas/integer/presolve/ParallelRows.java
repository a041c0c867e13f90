package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Hashes;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import java.util.HashMap;
import java.util.Map;

/** Finds rows that are multiples of each other by a hash of their scaled terms. */
public final class ParallelRows implements PresolveStep {
    @Override
    public String name() {
        return "parallel-rows";
    }

    @Override
    public String description() {
        return "merges rows that are multiples of each other";
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        Map<Long, Integer> firstWithHash = new HashMap<>();
        Constraint[] merged = new Constraint[model.rowCount()];
        double[] dense = new double[model.variableCount()];
        for (int i = 0; i < model.rowCount(); i++) {
            Constraint row = model.row(i);
            merged[i] = row;
            if (row.terms().size() < 2) continue;
            Integer first = firstWithHash.putIfAbsent(Hashes.of(row.terms(), 1 / leading(row.terms())), i);
            if (first == null) continue;
            Constraint kept = merged[first];
            double factor = leading(kept.terms()) / leading(row.terms());
            if (!isMultiple(kept.terms(), factor, row.terms(), dense)) continue;
            double lower = Math.max(kept.lower(), factor * (factor > 0 ? row.lower() : row.upper()));
            double upper = Math.min(kept.upper(), factor * (factor > 0 ? row.upper() : row.lower()));
            boolean meet = Math.abs(upper - lower) <= Numbers.ROUNDING * Math.min(Math.abs(lower), Math.abs(upper));
            merged[first] = kept.terms().between(meet && Double.isFinite(upper) ? upper : lower, upper);
            reductions.replaceRow(first, merged[first]);
            reductions.removeRow(i);
        }
    }

    /** Returns the coefficient of the variable with the lowest index. */
    private static double leading(Terms terms) {
        int first = 0;
        for (int k = 1; k < terms.size(); k++) {
            if (terms.index(k) < terms.index(first)) first = k;
        }
        return terms.value(first);
    }

    private static boolean isMultiple(Terms product, double factor, Terms terms, double[] zeros) {
        for (int k = 0; k < product.size(); k++) zeros[product.index(k)] = product.value(k);
        boolean equal = product.size() == terms.size();
        for (int k = 0; k < terms.size(); k++) {
            double scaled = factor * terms.value(k);
            equal &= Math.abs(zeros[terms.index(k)] - scaled) <= 1e-14 * Math.abs(scaled);
        }
        for (int k = 0; k < product.size(); k++) zeros[product.index(k)] = 0;
        return equal;
    }
}
