package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Model;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries each binary variable at both of its values, and propagates. A value that fails is ruled out, and a bound that
 * follows from both holds globally. What follows from one goes into the table of implications.
 */
public final class Prober {
    /** Hears that a variable is {@code constant + slope · binary} at every feasible point. */
    public interface Equivalences {
        void found(int variable, int binary, double slope, double constant);
    }

    /** Probing ends early once this many variables in a row have taught nothing. */
    private static final int PATIENCE = 1000;

    private final Model model;
    private final Domain domain;
    private final Budget budget;
    /** The bound of each side when the probed variable is 1, where that differs from the global one; else NaN. */
    private final double[] whenOne;

    private final int[] neighbourOf;
    private @Nullable ImplicationTable table;
    private Equivalences equivalences = (variable, binary, slope, constant) -> {};
    private boolean taught;

    /** The domain must be outside all levels. */
    public Prober(Model model, Domain domain, Budget budget) {
        this.model = model;
        this.domain = domain;
        this.budget = budget;
        whenOne = new double[2 * model.variableCount()];
        Arrays.fill(whenOne, Double.NaN);
        neighbourOf = new int[whenOne.length];
        Arrays.fill(neighbourOf, -1);
    }

    public Prober recordingIn(ImplicationTable implications) {
        table = implications;
        return this;
    }

    public Prober reportingTo(Equivalences listener) {
        equivalences = listener;
        return this;
    }

    /** Probes, the variables in most rows first, until an amount of work is used up. Each success adds to it. */
    public void run(long allowance) {
        long end = budget.work() + allowance;
        long latest = end + 10 * allowance;
        int[] binaries = IntStream.range(0, model.variableCount())
                .filter(model::isBinary)
                .toArray();
        int idle = 0;
        domain.propagate();
        for (int j : Ordering.rising(binaries, j -> -model.column(j).size())) {
            if (domain.isEmpty() || budget.work() > end || idle > PATIENCE) return;
            if (domain.isFixed(j)) continue;
            long changes = domain.globalChanges();
            taught = false;
            probe(j);
            boolean reduced = domain.globalChanges() > changes;
            idle = taught || reduced ? 0 : idle + 1;
            if (reduced) end = Math.min(end + allowance / 20, latest);
        }
    }

    private void probe(int binary) {
        IntList raisedByOne = new IntList();
        if (tryLiteral(2 * binary)) {
            for (int place = 1; place < domain.changeCount(); place++) {
                int side = domain.changedSide(place);
                if (Double.isNaN(whenOne[side])) raisedByOne.add(side);
                whenOne[side] = domain.bound(side);
            }
            record(2 * binary);
            domain.backtrackTo(0);
            if (tryLiteral(2 * binary + 1)) {
                compare(binary);
                record(2 * binary + 1);
            }
        }
        for (int k = 0; k < raisedByOne.size(); k++) whenOne[raisedByOne.get(k)] = Double.NaN;
        domain.applyGlobalBounds();
        domain.propagate();
    }

    private boolean tryLiteral(int literal) {
        domain.openLevel();
        domain.tighten(literal, 1 - (literal & 1));
        if (domain.propagate()) return true;
        domain.raiseGlobally(literal ^ 1, literal & 1);
        return false;
    }

    /** Looks at what the value 0 has led to, beside what 1 did. */
    private void compare(int binary) {
        for (int place = 1; place < domain.changeCount(); place++) {
            int side = domain.changedSide(place);
            int j = side >> 1;
            if (!Double.isNaN(whenOne[side])) domain.raiseGlobally(side, Math.min(whenOne[side], domain.bound(side)));
            double lower = Double.isNaN(whenOne[2 * j]) ? domain.globalLower(j) : whenOne[2 * j];
            double upper = Double.isNaN(whenOne[2 * j + 1]) ? domain.globalUpper(j) : -whenOne[2 * j + 1];
            if (domain.isFixed(j) && lower == upper && lower != domain.lower(j)) {
                equivalences.found(j, binary, lower - domain.lower(j), domain.lower(j));
                taught = true;
            }
        }
    }

    private void record(int literal) {
        if (table == null) return;
        for (int c = 0; c < table.cliqueCountOf(literal); c++) {
            int clique = table.cliqueOf(literal, c);
            for (int k = 0; k < table.cliqueSize(clique); k++) neighbourOf[table.member(clique, k)] = literal;
            budget.charge(table.cliqueSize(clique));
        }
        long mostEntries = 200_000 + 20L * model.variableCount();
        for (int place = domain.changeCount() - 1; place > 0; place--) {
            int side = domain.changedSide(place);
            if (neighbourOf[side ^ 1] == literal) continue;
            neighbourOf[side ^ 1] = literal;
            if (!model.isBinary(side >> 1)) {
                recordBound(table, literal, side);
            } else if (table.cliqueEntries() < mostEntries) {
                table.addClique(new int[] {literal, side ^ 1});
                taught = true;
            }
        }
    }

    /** A side is at least its global bound, and more by so much where the literal holds. */
    private void recordBound(ImplicationTable into, int literal, int side) {
        int j = side >> 1;
        boolean upper = (side & 1) == 1;
        double global = upper ? domain.globalUpper(j) : domain.globalLower(j);
        double local = upper ? domain.upper(j) : domain.lower(j);
        if (Math.abs(global) > 1e7) return;
        double atZero = (literal & 1) == 0 ? global : local;
        double atOne = (literal & 1) == 0 ? local : global;
        into.addBound(j, upper, new Implications.VariableBound(literal >> 1, atOne - atZero, atZero));
        taught = true;
    }
}
