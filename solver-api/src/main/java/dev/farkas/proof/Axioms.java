package dev.farkas.proof;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What a proof starts from: an integer program as a list of constraints, bounds first. Immutable. */
public final class Axioms {
    private final List<String> variableNames;
    private final BitSet integers;
    private final Sense sense;
    private final LinearForm objective;
    private final List<Relation> constraints;

    /** Copies the parts of a program. Its objective has no constant. */
    public Axioms(
            List<String> variableNames,
            BitSet integers,
            Sense sense,
            LinearForm objective,
            List<Relation> constraints) {
        this.variableNames = List.copyOf(variableNames);
        this.integers = (BitSet) integers.clone();
        this.sense = sense;
        this.objective = objective;
        this.constraints = List.copyOf(constraints);
    }

    /**
     * States a program as it is: each variable and then each row in turn, with its lower side before its upper one.
     * Equal sides make one equation, and an infinite side nothing.
     */
    public static Axioms of(LinearProgram program) {
        List<Relation> constraints = new ArrayList<>();
        BitSet integers = new BitSet();
        for (int j = 0; j < program.variableCount(); j++) {
            integers.set(j, program.isInteger(j));
            constraints.addAll(sides(LinearForm.unit(j), program.lower(), program.upper(), j));
        }
        List<LinearForm> rows = rowsOf(program);
        for (int i = 0; i < rows.size(); i++) {
            constraints.addAll(sides(rows.get(i), program.rowLower(), program.rowUpper(), i));
        }
        return new Axioms(
                program.variableNames(), integers, program.sense(), LinearForm.of(program.costs()), constraints);
    }

    /**
     * Returns where {@link #of} puts the constraints of each variable, and then of each row: those of number {@code k}
     * are from entry {@code k} up to entry {@code k + 1}.
     */
    public static int[] starts(LinearProgram program) {
        int n = program.variableCount();
        int[] starts = new int[n + program.rowCount() + 1];
        for (int k = 0; k + 1 < starts.length; k++) {
            List<Relation> sides = k < n
                    ? sides(LinearForm.ZERO, program.lower(), program.upper(), k)
                    : sides(LinearForm.ZERO, program.rowLower(), program.rowUpper(), k - n);
            starts[k + 1] = starts[k] + sides.size();
        }
        return starts;
    }

    private static List<Relation> sides(LinearForm terms, RealVector lower, RealVector upper, int index) {
        List<Relation> sides = new ArrayList<>(2);
        if (lower.isFinite(index)) sides.add(new Relation(terms, 1, lower.exact(index)));
        if (upper.isFinite(index)) sides.add(new Relation(terms, -1, upper.exact(index)));
        boolean equation =
                sides.size() == 2 && sides.get(0).side().equals(sides.get(1).side());
        return equation ? List.of(new Relation(terms, 0, lower.exact(index))) : sides;
    }

    private static List<LinearForm> rowsOf(LinearProgram program) {
        List<List<Integer>> columns = new ArrayList<>();
        List<List<Rational>> values = new ArrayList<>();
        for (int i = 0; i < program.rowCount(); i++) {
            columns.add(new ArrayList<>());
            values.add(new ArrayList<>());
        }
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                columns.get(matrix.row(k)).add(j);
                values.get(matrix.row(k)).add(matrix.values().exact(k));
            }
        }
        return IntStream.range(0, program.rowCount())
                .mapToObj(i ->
                        LinearForm.of(columns.get(i).stream().mapToInt(j -> j).toArray(), values.get(i)))
                .toList();
    }

    /** Returns the names of the variables. */
    public List<String> variableNames() {
        return variableNames;
    }

    /** Tells whether a variable must be a whole number. */
    public boolean isInteger(int variable) {
        return integers.get(variable);
    }

    /** Returns whether the objective is minimised or maximised. */
    public Sense sense() {
        return sense;
    }

    /** Returns the objective, without its constant. */
    public LinearForm objective() {
        return objective;
    }

    /** Returns the constraints. */
    public List<Relation> constraints() {
        return constraints;
    }

    /** Tells whether a form has whole coefficients on integer variables, and no others. */
    public boolean isIntegral(LinearForm form) {
        for (int k = 0; k < form.size(); k++) {
            if (!isInteger(form.index(k)) || !form.value(k).isInteger()) return false;
        }
        return true;
    }

    /** Tells whether a point meets every constraint, and is whole where it must be. */
    public boolean allows(LinearForm point) {
        return integers.stream().allMatch(j -> point.at(j).isInteger())
                && constraints.stream().allMatch(row -> row.allows(row.terms().dot(point)));
    }
}
