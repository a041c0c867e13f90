package dev.farkas.integer.presolve;

import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.domain.Prober;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps what a {@link Prober} finds: bounds, of continuous variables too, and variables that follow a binary one. */
public final class Probing implements PresolveStep {
    private static final long WORK = 200_000;
    private static final long WORK_PER_ENTRY = 50;

    @Override
    public String name() {
        return "probing";
    }

    @Override
    public String description() {
        return "tries each binary variable at 0 and at 1, and keeps what follows from both";
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        List<Constraint> rows =
                IntStream.range(0, model.rowCount()).mapToObj(model::row).toList();
        long entries = rows.stream().mapToLong(row -> row.terms().size()).sum();
        Domain domain = new Domain(model, Terms.NONE, rows, reductions.budget());
        WideRows wide = new WideRows(model);
        new Prober(model, domain, reductions.budget())
                .reportingTo((variable, binary, slope, constant) -> {
                    if (!model.isInteger(binary)
                            || reductions.isSubstituted(variable)
                            || reductions.isSubstituted(binary)) {
                        return;
                    }
                    // The computed values of a continuous variable are a little off, but not where they are its bounds.
                    boolean exact = model.isIntegral(variable)
                            || (Math.min(constant, constant + slope) == model.lower(variable)
                                    && Math.max(constant, constant + slope) == model.upper(variable));
                    if (exact && !wide.use(variable)) {
                        reductions.substitute(
                                variable, constant, Terms.sumOf(binary).times(slope));
                    }
                })
                .run(WORK + WORK_PER_ENTRY * Math.min(entries, 200_000));
        if (domain.isEmpty()) reductions.infeasible();
        for (int j = 0; j < model.variableCount(); j++) {
            if (reductions.isSubstituted(j)) continue;
            if (model.isIntegral(j)) {
                reductions.restrict(j, domain.lower(j), domain.upper(j));
            } else if (domain.upper(j) - domain.lower(j) > 1e-3) {
                double margin =
                        wide.use(j) ? 0 : 1e-9 / Math.max(1, model.column(j).largest());
                reductions.restrict(j, tidied(domain.lower(j), -1, margin), tidied(domain.upper(j), 1, margin));
            } else if (isNearlyFixed(j, model, domain) && !wide.use(j)) {
                double value = domain.lower(j) == model.lower(j) ? model.lower(j) : domain.upper(j);
                if (value == model.lower(j) || value == model.upper(j)) reductions.restrict(j, value, value);
            }
        }
    }

    /** Tells whether neither a variable nor any of its terms has a range to speak of. */
    private static boolean isNearlyFixed(int j, Model model, Domain domain) {
        return (domain.upper(j) - domain.lower(j)) * Math.max(1, model.column(j).largest()) < 1e-9;
    }

    /** Rounds a derived bound outwards to three decimals, ignoring a margin that propagation has added. */
    private static double tidied(double bound, int way, double margin) {
        if (!(Math.abs(bound) < 1e7)) return way * Double.POSITIVE_INFINITY;
        return way * Math.ceil((way * bound - margin) * 1000) / 1000;
    }
}
