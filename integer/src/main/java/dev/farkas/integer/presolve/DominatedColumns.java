package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Hashes;
import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import java.util.HashMap;
import java.util.Map;

/**
 * A column dominates another if it costs no more and is no worse in any row. Value can then be moved from the other to
 * it until one of them is at a bound. The other is fixed if it would be of no use with the better one at its top.
 */
public final class DominatedColumns implements PresolveStep {
    @Override
    public String name() {
        return "dominated-columns";
    }

    @Override
    public String description() {
        return "fixes variables whose work another can do at no more cost";
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        if (reductions.mayRemovePoints()) new Pass(model, reductions).run();
    }

    private static final class Pass {
        private final Model model;
        private final Reductions reductions;
        private final Activity[] activities;
        private final WideRows wide;
        /** One bit for each row, by its index modulo 64, that a rise of the variable helps, and that it harms. */
        private final long[] helps;

        private final long[] harms;
        /** The entries in rows with two sides must be the same in both columns, and so must a hash of them. */
        private final long[] twoSided;

        private final double[] dense;
        private long allowance;

        Pass(Model model, Reductions reductions) {
            this.model = model;
            this.reductions = reductions;
            activities = Activity.ofAll(model, reductions);
            wide = new WideRows(model);
            helps = new long[model.variableCount()];
            harms = new long[helps.length];
            twoSided = new long[helps.length];
            dense = new double[model.rowCount()];
            for (int j = 0; j < helps.length; j++) {
                Terms column = model.column(j);
                allowance += 30L * column.size();
                for (int k = 0; k < column.size(); k++) {
                    int i = column.index(k);
                    int sign = column.value(k) > 0 ? 1 : -1;
                    if (binds(i, -sign)) helps[j] |= 1L << i;
                    if (binds(i, sign)) harms[j] |= 1L << i;
                    if (binds(i, 1) && binds(i, -1)) twoSided[j] += Hashes.of(i, column.value(k));
                }
            }
        }

        private boolean binds(int row, int sign) {
            return model.row(row).side(sign) < Double.POSITIVE_INFINITY;
        }

        void run() {
            Map<Long, IntList> alike = new HashMap<>();
            for (int j = 0; j < helps.length; j++) {
                if (twoSided[j] != 0) {
                    alike.computeIfAbsent(twoSided[j], hash -> new IntList()).add(j);
                }
            }
            long given = allowance;
            for (int worse = 0; worse < helps.length && allowance > 0; worse++) {
                if (Double.isInfinite(model.lower(worse)) || wide.use(worse)) continue;
                IntList same = alike.get(twoSided[worse]);
                Terms row = same == null ? shortestHelpedRow(worse) : Terms.NONE;
                int count = same == null ? row.size() : same.size();
                for (int k = 0; k < count; k++) {
                    if (tryPair(same == null ? row.index(k) : same.get(k), worse)) break;
                }
                allowance -= count;
            }
            reductions.budget().checkpoint(given - allowance);
        }

        private Terms shortestHelpedRow(int j) {
            Terms shortest = Terms.NONE;
            Terms column = model.column(j);
            for (int k = 0; k < column.size(); k++) {
                Terms row = model.row(column.index(k)).terms();
                boolean helped = binds(column.index(k), column.value(k) > 0 ? -1 : 1);
                if (helped && (shortest.size() == 0 || row.size() < shortest.size())) shortest = row;
            }
            return shortest;
        }

        private boolean tryPair(int better, int worse) {
            boolean plausible = (helps[worse] & ~helps[better]) == 0
                    && (harms[better] & ~harms[worse]) == 0
                    && twoSided[better] == twoSided[worse]
                    && better != worse
                    && model.cost(better) <= model.cost(worse)
                    && (model.isIntegral(worse) || !model.isIntegral(better))
                    && reductions.lower(better) < reductions.upper(better);
            if (!plausible) return false;
            Terms first = model.column(better);
            Terms second = model.column(worse);
            allowance -= 4L * (first.size() + second.size());
            for (int k = 0; k < first.size(); k++) dense[first.index(k)] = first.value(k);
            boolean useless = Double.isInfinite(model.upper(better))
                    || (model.isIntegral(better) && (excludes(better, worse) || replaces(better, worse)));
            for (int k = 0; k < second.size(); k++) dense[second.index(k)] -= second.value(k);
            boolean dominates = isNoWorse(first);
            dominates &= isNoWorse(second);
            if (useless && dominates) reductions.restrict(worse, model.lower(worse), model.lower(worse));
            return useless && dominates;
        }

        /** Looks at the difference of the two columns in the rows of one, and clears it. */
        private boolean isNoWorse(Terms column) {
            boolean noWorse = true;
            for (int k = 0; k < column.size(); k++) {
                int i = column.index(k);
                noWorse &= dense[i] == 0 || !binds(i, dense[i] > 0 ? 1 : -1);
                dense[i] = 0;
            }
            return noWorse;
        }

        /** Tells whether some row has no room for one step of the worse variable with the better one at its top. */
        private boolean excludes(int better, int worse) {
            Terms column = model.column(worse);
            double range = model.upper(better) - model.lower(better);
            for (int k = 0; k < column.size(); k++) {
                int i = column.index(k);
                int sign = column.value(k) > 0 ? 1 : -1;
                if (!(sign * dense[i] > 0)) continue;
                Activity activity = Activity.of(activities, i, sign);
                double least = activity.least() + sign * (dense[i] * range + column.value(k));
                if (least > model.row(i).side(sign) + Numbers.FEASIBILITY + 1000 * activity.error()) return true;
            }
            return false;
        }

        /** Tells whether the better variable at its top meets every row that the worse one helps. */
        private boolean replaces(int better, int worse) {
            Terms column = model.column(worse);
            double range = model.upper(better) - model.lower(better);
            for (int k = 0; k < column.size(); k++) {
                int i = column.index(k);
                int sign = column.value(k) > 0 ? -1 : 1;
                double most = -Activity.of(activities, i, -sign).least() + sign * dense[i] * range;
                if (binds(i, sign)
                        && !(sign * dense[i] < 0 && most <= model.row(i).side(sign))) {
                    return false;
                }
            }
            return model.cost(worse) >= 0;
        }
    }
}
