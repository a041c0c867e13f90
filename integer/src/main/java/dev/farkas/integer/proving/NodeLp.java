package dev.farkas.integer.proving;

import dev.farkas.integer.domain.ImplicationTable;
import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.proof.Range;
import dev.farkas.integer.relaxation.Relaxation;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.proof.LinearForm;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.engine.WarmSimplex;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The relaxation of the present node, twice: as ranges that the proof knows, and in doubles for the simplex method.
 * Objectives are minimised, and include the constant.
 */
final class NodeLp {
    final Mip mip;
    final int n;
    /** What a branching rule is shown, since the proving search does not probe. */
    final Implications noImplications;

    /** The bounds at the root, and at the present node. */
    final Range[] root;

    final Range[] bounds;
    final double[] lower;
    final double[] upper;

    /** The model's rows, and then the cuts. */
    final List<Range> rows = new ArrayList<>();

    final List<Constraint> nearRows = new ArrayList<>();

    private final Run run;
    private final IntList narrowed = new IntList();
    private WarmSimplex simplex;

    NodeLp(Mip mip, Range[] variables, List<Range> modelRows, Run run) {
        this.mip = mip;
        this.run = run;
        n = variables.length;
        noImplications = new ImplicationTable(mip);
        root = variables;
        bounds = variables.clone();
        lower = Arrays.stream(variables).mapToDouble(range -> range.nearest(1)).toArray();
        upper = Arrays.stream(variables).mapToDouble(range -> range.nearest(-1)).toArray();
        modelRows.forEach(this::append);
        simplex = newSimplex();
    }

    static Terms nearest(LinearForm form) {
        int[] indices = new int[form.size()];
        double[] values = new double[form.size()];
        Arrays.setAll(indices, form::index);
        Arrays.setAll(values, k -> form.value(k).doubleValue());
        return Terms.of(indices, values);
    }

    private void append(Range row) {
        rows.add(row);
        nearRows.add(nearest(row.terms()).between(row.nearest(1), row.nearest(-1)));
    }

    private WarmSimplex newSimplex() {
        double[] cost = new double[n];
        Arrays.setAll(cost, mip::cost);
        double[] least = Arrays.copyOf(lower, n + rows.size());
        double[] most = Arrays.copyOf(upper, n + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            least[n + i] = nearRows.get(i).lower();
            most[n + i] = nearRows.get(i).upper();
        }
        CompressedMatrix columns = Mip.byColumns(nearRows.toArray(Constraint[]::new), n);
        return new WarmSimplex(new Lp(columns, cost, least, most, new Lp.Labels(String::valueOf, 0, 1)), run);
    }

    WarmSimplex simplex() {
        return simplex;
    }

    /** Drops the cuts that a test of their row accepts, and adds others with their slacks basic. */
    void changeCuts(IntPredicate drops, List<Range> added) {
        int[] basis = simplex.basis();
        int[] moved = IntStream.range(0, n + rows.size()).toArray();
        List<Range> kept = new ArrayList<>();
        for (int i = mip.rowCount(); i < rows.size(); i++) {
            boolean goes = drops.test(i);
            moved[n + i] = goes ? -1 : n + mip.rowCount() + kept.size();
            if (!goes) kept.add(rows.get(i));
        }
        rows.subList(mip.rowCount(), rows.size()).clear();
        nearRows.subList(mip.rowCount(), nearRows.size()).clear();
        kept.forEach(this::append);
        IntList entries = new IntList();
        for (Range cut : added) {
            entries.add(n + rows.size());
            append(cut);
        }
        for (int entry : basis) {
            int index = moved[entry < 0 ? ~entry : entry];
            if (index >= 0) entries.add(entry < 0 ? ~index : index);
        }
        simplex.book();
        simplex = newSimplex();
        simplex.setBasis(entries.toArray());
    }

    /** Sets the bounds to those of a node. */
    void moveTo(ProofNode node) {
        int[] before = narrowed.toArray();
        for (int j : before) bounds[j] = root[j];
        narrowed.clear();
        Deque<ProofNode> path = new ArrayDeque<>();
        for (ProofNode step = node; step.parent != null; step = step.parent) path.push(step);
        for (ProofNode step : path) {
            bounds[step.variable()] = bounds[step.variable()].with(step.assumed());
            narrowed.add(step.variable());
        }
        for (int j : before) follow(j);
        for (ProofNode step : path) follow(step.variable());
        run.budget().charge(10L * node.depth());
    }

    private void follow(int j) {
        setBounds(j, bounds[j].nearest(1), bounds[j].nearest(-1));
    }

    /** Changes a variable's bounds in doubles alone. */
    void setBounds(int j, double least, double most) {
        if (least == lower[j] && most == upper[j]) return;
        lower[j] = least;
        upper[j] = most;
        simplex.setBounds(j, least, most);
    }

    Verdict solve(double cutoff, Tolerances tolerances, long mostIterations) {
        return simplex.solve(cutoff - mip.offset(), tolerances, mostIterations);
    }

    /** Solves with enough iterations for any but a method that is going round in circles. */
    Verdict solve(double cutoff, Tolerances tolerances) {
        return solve(cutoff, tolerances, 10_000 + 50L * (n + rows.size()));
    }

    /** Returns the values of the variables and then the rows, after an optimal solve. */
    double[] point() {
        double[] point = new double[n + rows.size()];
        simplex.readPoint(point);
        run.budget().charge(3L * n);
        return point;
    }

    double objective(double[] point) {
        double sum = mip.offset();
        for (int j = 0; j < n; j++) sum += mip.cost(j) * point[j];
        return sum;
    }

    /** Returns the integer variables on which a branch would cut a point off. */
    int[] fractional(double[] point) {
        IntList found = new IntList();
        for (int j = 0; j < n; j++) {
            double value = point[j];
            if (value > lower[j] && value < upper[j] && mip.isInteger(j) && Numbers.isFractional(value)) found.add(j);
        }
        return found.toArray();
    }

    /** Returns the duals, by row, after a solve that was optimal or cut off. */
    double[] duals() {
        double[] duals = new double[rows.size()];
        Arrays.setAll(duals, i -> simplex.isBasic(n + i) ? 0 : simplex.dual(i));
        return duals;
    }

    /** Returns Farkas multipliers, by row, after an infeasible solve. */
    double[] multipliers() {
        WorkVector weights = new WorkVector(rows.size());
        simplex.readMultipliers(weights);
        return Arrays.copyOf(weights.values(), rows.size());
    }

    Terms tableauRow(int basic) {
        return Relaxation.tableauRow(simplex, basic, new WorkVector(rows.size()));
    }

    /** Returns the relaxation in fractions, with a cost to minimise. */
    LinearProgram exactly(LinearForm cost) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j = 0; j < n; j++) {
            model.addVariable("x" + j, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            model.setCost(j, cost.at(j));
            if (bounds[j].has(1)) model.setLower(j, bounds[j].limit(1));
            if (bounds[j].has(-1)) model.setUpper(j, bounds[j].limit(-1));
        }
        for (Range row : rows) {
            int i = model.addRow("r" + model.rowCount(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            if (row.has(1)) model.setRowLower(i, row.limit(1));
            if (row.has(-1)) model.setRowUpper(i, row.limit(-1));
            LinearForm terms = row.terms();
            for (int k = 0; k < terms.size(); k++) model.addEntry(i, terms.index(k), terms.value(k));
        }
        return model.build();
    }
}
