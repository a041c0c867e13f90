package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;

/** Compares each row's sides with the least and the most that its terms can be. */
public final class RowBounds implements PresolveStep {
    @Override
    public String name() {
        return "bounds";
    }

    @Override
    public String description() {
        return "removes singleton, redundant and forcing rows, and tightens the bounds of integer variables";
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        WideRows wide = new WideRows(model);
        for (int i = 0; i < model.rowCount(); i++) {
            Constraint row = model.row(i);
            Terms terms = row.terms();
            if (terms.size() == 1 && Math.abs(terms.value(0)) <= 1e3) {
                double first = row.lower() / terms.value(0);
                double second = row.upper() / terms.value(0);
                double doubt = model.isIntegral(terms.index(0)) ? doubtOfBound(terms.value(0)) : 0;
                reductions.restrict(terms.index(0), Math.min(first, second) - doubt, Math.max(first, second) + doubt);
                reductions.removeRow(i);
                continue;
            }
            double upper = tighten(model, terms, 1, row.upper(), wide, reductions);
            double lower = -tighten(model, terms, -1, -row.lower(), wide, reductions);
            if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
                reductions.removeRow(i);
            } else if (!row.isEquation() && (lower != row.lower() || upper != row.upper())) {
                reductions.replaceRow(i, terms.between(lower, upper));
            }
        }
    }

    /** A small coefficient magnifies the error in a row's side, and rounding the bound would make a unit of it. */
    private static double doubtOfBound(double coefficient) {
        return Math.min(Numbers.FEASIBILITY / 10 / Math.abs(coefficient), 1e-3);
    }

    /** Draws what follows from {@code sign · terms ≤ limit}, and returns the limit, or infinity if it is redundant. */
    private static double tighten(
            Model model, Terms terms, int sign, double limit, WideRows wide, Reductions reductions) {
        if (limit == Double.POSITIVE_INFINITY) return limit;
        Activity negated = new Activity(terms, -sign, reductions);
        if (-negated.least() <= limit + negated.error() / 100) return Double.POSITIVE_INFINITY;
        Activity activity = new Activity(terms, sign, reductions);
        double doubt = 1000 * activity.error();
        if (activity.least() > limit + Numbers.FEASIBILITY + doubt) reductions.infeasible();
        boolean forcing = activity.least() >= limit - activity.error() / 100;
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.index(k);
            double a = sign * terms.value(k);
            double near = a > 0 ? reductions.lower(j) : reductions.upper(j);
            if (forcing && !wide.use(j) && activity.error() < Math.abs(a) * Numbers.INTEGRALITY) {
                reductions.restrict(j, near, near);
            } else if (model.isIntegral(j)) {
                double room = limit - activity.leastWithout(a * near) + doubt + Numbers.FEASIBILITY / 10;
                double far = room / a;
                if (!(Math.abs(far) < Numbers.HUGE)) continue;
                reductions.restrict(j, a > 0 ? Double.NEGATIVE_INFINITY : far, a > 0 ? far : Double.POSITIVE_INFINITY);
            }
        }
        return limit;
    }
}
