package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import java.util.BitSet;

/** A variable whose cost favours one way goes as far that way as the rows can ever ask it not to. */
public final class DualFixing implements PresolveStep {
    /** A variable with less than this share of a row's largest coefficient would go far to make the row tight. */
    private static final double LEAST_SHARE = 1e-3;

    @Override
    public String name() {
        return "dual-fixing";
    }

    @Override
    public String description() {
        return "fixes or bounds variables that no row keeps from their cheaper side";
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        if (!reductions.mayRemovePoints()) return;
        Activity[] activities = Activity.ofAll(model, reductions);
        WideRows wide = new WideRows(model);
        BitSet moreLocked = new BitSet();
        for (int j = 0; j < model.variableCount(); j++) {
            for (int way = 1; way >= -1; way -= 2) {
                if (way * model.cost(j) < 0 || moreLocked.get(j)) continue;
                if (wide.use(j) && model.locks(j, way < 0) > 0) continue;
                if (limit(model, j, way, activities, reductions)) break;
                if (!model.isIntegral(j) && model.locks(j, way < 0) == 1) {
                    makeEquation(model, j, way, activities, moreLocked, reductions);
                }
            }
        }
    }

    /** The variable, times the way, is cheaper when less, so it need not exceed what makes its rows redundant. */
    private static boolean limit(Model model, int j, int way, Activity[] activities, Reductions reductions) {
        double least = way > 0 ? model.lower(j) : -model.upper(j);
        double most = way > 0 ? model.upper(j) : -model.lower(j);
        double needed = least;
        Terms column = model.column(j);
        for (int k = 0; k < column.size() && needed < most; k++) {
            int sign = way * column.value(k) > 0 ? -1 : 1;
            double side = model.row(column.index(k)).side(sign);
            if (side == Double.POSITIVE_INFINITY) continue;
            Activity negated = Activity.of(activities, column.index(k), -sign);
            double others = -negated.leastWithout(Activity.leastTerm(-sign * column.value(k), j, model));
            needed = Math.max(needed, (others - side) / Math.abs(column.value(k)));
        }
        if (model.isIntegral(j)) needed = Math.ceil(needed - 1e-11);
        boolean worthwhile = needed == least || model.isIntegral(j);
        if (!worthwhile || !(needed < most) || Math.abs(needed) > Numbers.HUGE) return false;
        reductions.restrict(j, way > 0 ? least : -needed, way > 0 ? needed : -least);
        return true;
    }

    /** If only one row holds a continuous variable back, and does so before its bound, that row ends up tight. */
    private static void makeEquation(
            Model model, int j, int way, Activity[] activities, BitSet moreLocked, Reductions reductions) {
        Terms column = model.column(j);
        for (int k = 0; k < column.size(); k++) {
            Constraint row = model.row(column.index(k));
            int sign = way * column.value(k) > 0 ? -1 : 1;
            if (row.side(sign) == Double.POSITIVE_INFINITY || row.isEquation()) continue;
            if (Math.abs(column.value(k)) < LEAST_SHARE * row.terms().largest()) return;
            double term = Activity.leastTerm(sign * column.value(k), j, model);
            double others = Activity.of(activities, column.index(k), sign).leastWithout(term);
            double implied = (others - row.side(sign)) / Math.abs(column.value(k));
            if (implied < (way > 0 ? model.lower(j) : -model.upper(j))) return;
            double side = sign * row.side(sign);
            reductions.replaceRow(column.index(k), row.terms().between(side, side));
            for (int t = 0; t < row.terms().size(); t++) {
                moreLocked.set(row.terms().index(t));
            }
        }
    }
}
