package dev.farkas.integer.presolve;

import dev.farkas.integer.domain.CliqueExtension;
import dev.farkas.integer.domain.ImplicationTable;
import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Extends each "at most one" row by the clique table, where the longer row then makes others redundant. */
public final class CliqueMerging implements PresolveStep {
    private static final long WORK_PER_ROW = 20_000;
    private static final long WORK = 5_000_000;

    @Override
    public String name() {
        return "cliques";
    }

    @Override
    public String description() {
        return "merges rows that allow at most one of some binary variables into longer ones";
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        int[] signs = IntStream.range(0, model.rowCount())
                .map(i -> cliqueSign(model, model.row(i)))
                .toArray();
        if (Arrays.stream(signs).filter(sign -> sign != 0).count() < 2) return;
        Budget budget = reductions.budget();
        CliqueExtension extension = new CliqueExtension(ImplicationTable.of(model, budget), model.variableCount());
        TermSum shared = new TermSum(model.rowCount());
        long end = budget.work() + WORK;
        for (int i = 0; i < signs.length && budget.work() < end; i++) {
            if (signs[i] == 0) continue;
            Terms terms = model.row(i).terms();
            IntList clique = new IntList();
            for (int k = 0; k < terms.size(); k++) {
                clique.add(2 * terms.index(k) + (signs[i] * terms.value(k) > 0 ? 0 : 1));
            }
            budget.checkpoint(extension.extend(
                    clique, literal -> -model.column(literal >> 1).size(), WORK_PER_ROW));
            signs[i] = 0;
            if (removeRowsWithin(clique, model, signs, shared, reductions) && clique.size() > terms.size()) {
                reductions.replaceRow(i, CliqueExtension.atMostOne(clique));
            }
        }
    }

    private static boolean removeRowsWithin(IntList clique, Model model, int[] signs, TermSum shared, Reductions out) {
        shared.clear();
        for (int k = 0; k < clique.size(); k++) {
            Terms column = model.column(clique.get(k) >> 1);
            int polarity = 1 - 2 * (clique.get(k) & 1);
            for (int e = 0; e < column.size(); e++) {
                if (signs[column.index(e)] * column.value(e) == polarity) shared.add(column.index(e), 1);
            }
            out.budget().charge(column.size());
        }
        boolean any = false;
        for (int k = 0; k < shared.count(); k++) {
            int i = shared.index(k);
            if (shared.get(i) < model.row(i).terms().size()) continue;
            out.removeRow(i);
            signs[i] = 0;
            any = true;
        }
        return any;
    }

    /** Returns the sign with which a row says that at most one of its literals holds, and nothing else; or 0. */
    private static int cliqueSign(Model model, Constraint row) {
        int sign = Double.isInfinite(row.lower()) ? 1 : Double.isInfinite(row.upper()) ? -1 : 0;
        Terms terms = row.terms();
        int side = 1;
        for (int k = 0; k < terms.size(); k++) {
            if (!model.isBinary(terms.index(k)) || Math.abs(terms.value(k)) != 1) return 0;
            if (sign * terms.value(k) < 0) side--;
        }
        return terms.size() >= 2 && row.side(sign) == side ? sign : 0;
    }
}
