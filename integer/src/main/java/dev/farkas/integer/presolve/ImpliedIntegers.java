package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;

/** Finds continuous variables that cuts and propagation may treat as integers, though nobody need branch on them. */
public final class ImpliedIntegers implements PresolveStep {
    @Override
    public String name() {
        return "implied-integers";
    }

    @Override
    public String description() {
        return "marks continuous variables that are whole whenever the integer ones are";
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        // A row counts for a variable if it is the row's only continuous one, and it leaves that a whole limit.
        int[] wholeLimits = new int[model.variableCount()];
        for (int i = 0; i < model.rowCount(); i++) {
            int j = onlyContinuousWithWholeLimit(model, model.row(i));
            if (j < 0) continue;
            wholeLimits[j]++;
            if (model.row(i).isEquation()) reductions.markIntegral(j);
        }
        for (int j = 0; j < wholeLimits.length && reductions.mayRemovePoints(); j++) {
            // Its range then has whole ends, and one of them is best.
            boolean allWhole = wholeLimits[j] == model.column(j).size() && wholeLimits[j] > 0;
            if (allWhole && isWhole(model.lower(j)) && isWhole(model.upper(j))) reductions.markIntegral(j);
        }
    }

    private static int onlyContinuousWithWholeLimit(Model model, Constraint row) {
        Terms terms = row.terms();
        int place = -1;
        for (int k = 0; k < terms.size(); k++) {
            if (model.isIntegral(terms.index(k))) continue;
            if (place >= 0) return -1;
            place = k;
        }
        if (place < 0) return -1;
        double a = terms.value(place);
        for (int k = 0; k < terms.size(); k++) {
            if (!isWhole(terms.value(k) / a)) return -1;
        }
        return isWhole(row.lower() / a) && isWhole(row.upper() / a) ? terms.index(place) : -1;
    }

    private static boolean isWhole(double value) {
        return Double.isInfinite(value) || (Numbers.isWhole(value) && Math.abs(value) < Numbers.HUGE);
    }
}
