package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The cliques and variable bounds of a model: those that its rows state, and those that probing adds. */
public final class ImplicationTable implements Implications {
    private static final IntList NO_CLIQUES = new IntList();
    private static final int MOST_BOUNDS_EACH = 50;

    private final List<int[]> cliques = new ArrayList<>();
    private final IntList[] cliquesOf;
    private final List<List<VariableBound>> bounds;
    private long cliqueEntries;

    /** Starts empty. */
    public ImplicationTable(Model model) {
        cliquesOf = new IntList[2 * model.variableCount()];
        Arrays.fill(cliquesOf, NO_CLIQUES);
        bounds = new ArrayList<>(Collections.nCopies(2 * model.variableCount(), List.of()));
    }

    /** Reads the cliques and variable bounds off a model's rows. */
    public static ImplicationTable of(Model model, Budget budget) {
        ImplicationTable table = new ImplicationTable(model);
        for (int i = 0; i < model.rowCount(); i++) {
            Constraint row = model.row(i);
            for (int sign = -1; sign <= 1; sign += 2) {
                if (row.side(sign) == Double.POSITIVE_INFINITY) continue;
                table.readCliques(model, row.terms(), sign, row.side(sign));
                if (row.terms().size() == 2) table.readBounds(model, row.terms(), sign, row.side(sign));
            }
            budget.checkpoint(10L * row.terms().size());
        }
        return table;
    }

    /** The largest weights of which no two fit form a clique, and a smaller one forms another with some of them. */
    private void readCliques(Model model, Terms terms, int sign, double limit) {
        double room = limit;
        IntList binaries = new IntList();
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.index(k);
            double a = sign * terms.value(k);
            room -= a * (a > 0 ? model.lower(j) : model.upper(j));
            if (model.isBinary(j)) binaries.add(k);
        }
        room += Numbers.FEASIBILITY + 1e-9 * Math.abs(limit);
        if (binaries.size() < 2 || !(room < Numbers.HUGE)) return;
        int[] order = Ordering.rising(binaries.toArray(), k -> -Math.abs(terms.value(k)));
        int[] literals = new int[order.length];
        double[] least = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            literals[k] = 2 * terms.index(order[k]) + (sign * terms.value(order[k]) > 0 ? 0 : 1);
            least[k] = Math.min(Math.abs(terms.value(order[k])), k == 0 ? Double.MAX_VALUE : least[k - 1]);
        }
        int size = 1;
        while (size < order.length && least[size - 1] + least[size] > room) size++;
        if (size < 2) return;
        addClique(Arrays.copyOf(literals, size));
        long allowance = 1000 + 10L * order.length;
        for (int k = size, shared = size; k < order.length && allowance > 0; k++) {
            while (shared > 0 && least[shared - 1] + least[k] <= room) shared--;
            if (shared == 0) return;
            int[] clique = Arrays.copyOf(literals, shared + 1);
            clique[shared] = literals[k];
            addClique(clique);
            allowance -= clique.length;
        }
    }

    private void readBounds(Model model, Terms terms, int sign, double limit) {
        for (int k = 0; k < 2; k++) {
            int variable = terms.index(k);
            int other = terms.index(1 - k);
            if (model.isBinary(variable) || !model.isIntegral(other)) continue;
            double a = sign * terms.value(k);
            addBound(variable, a > 0, new VariableBound(other, -sign * terms.value(1 - k) / a, limit / a));
        }
    }

    public void addClique(int[] literals) {
        for (int literal : literals) {
            if (cliquesOf[literal].isEmpty()) cliquesOf[literal] = new IntList();
            cliquesOf[literal].add(cliques.size());
        }
        cliques.add(literals);
        cliqueEntries += literals.length;
    }

    long cliqueEntries() {
        return cliqueEntries;
    }

    void addBound(int variable, boolean upper, VariableBound bound) {
        int place = 2 * variable + (upper ? 1 : 0);
        if (bounds.get(place).isEmpty()) bounds.set(place, new ArrayList<>());
        List<VariableBound> known = bounds.get(place);
        if (known.size() < MOST_BOUNDS_EACH) known.add(bound);
    }

    @Override
    public int cliqueCount() {
        return cliques.size();
    }

    @Override
    public int cliqueSize(int clique) {
        return cliques.get(clique).length;
    }

    @Override
    public int member(int clique, int k) {
        return cliques.get(clique)[k];
    }

    @Override
    public int cliqueCountOf(int literal) {
        return cliquesOf[literal].size();
    }

    @Override
    public int cliqueOf(int literal, int k) {
        return cliquesOf[literal].get(k);
    }

    @Override
    public List<VariableBound> variableBounds(int variable, boolean upper) {
        return Collections.unmodifiableList(bounds.get(2 * variable + (upper ? 1 : 0)));
    }
}
