package dev.farkas.benchmarks.factorisation;

import dev.farkas.benchmarks.factorisation.Step.Direction;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Passes every call on to a real factorisation, and keeps those of the latest pivots. A factorisation that the real one
 * asked for, by declining an update, is left out: when to start afresh is each rival's own choice.
 */
final class Recorder implements Factorisation {
    private final Factorisation real;
    private final int mostPivots;
    private final Deque<Step> steps = new ArrayDeque<>();

    /** The basis before the first of the steps. */
    private List<SparseVector> first = new ArrayList<>();

    /** The basis after the last of the steps. */
    private List<SparseVector> current = new ArrayList<>();

    private SparseVector entering = SparseVector.of(new WorkVector(0));
    private boolean declined;
    private int pivots;

    Recorder(Factorisation real, int mostPivots) {
        this.real = real;
        this.mostPivots = mostPivots;
    }

    int pivots() {
        return pivots;
    }

    List<Step> steps() {
        List<Step> all = new ArrayList<>(steps);
        if (!(steps.peekFirst() instanceof Step.Factorise)) all.add(0, new Step.Factorise(List.copyOf(first)));
        return all;
    }

    @Override
    public String name() {
        return real.name();
    }

    @Override
    public void factorise(BasisMatrix basis) {
        List<SparseVector> columns = IntStream.range(0, basis.size())
                .mapToObj(column -> SparseVector.column(basis, column))
                .toList();
        boolean expected = declined
                && IntStream.range(0, basis.size()).allMatch(k -> columns.get(k).matches(current.get(k)));
        if (!expected) {
            // Factors that were never used were those of a singular basis, which the solver has now repaired.
            if (steps.peekLast() instanceof Step.Factorise) steps.removeLast();
            steps.add(new Step.Factorise(columns));
        }
        current = new ArrayList<>(columns);
        declined = false;
        real.factorise(basis);
    }

    @Override
    public void solve(WorkVector vector) {
        steps.add(new Step.Solve(Direction.FORWARD, SparseVector.of(vector)));
        real.solve(vector);
    }

    @Override
    public void solveEntering(WorkVector vector) {
        entering = SparseVector.of(vector);
        steps.add(new Step.Solve(Direction.ENTERING, entering));
        real.solveEntering(vector);
    }

    @Override
    public void solveTransposed(WorkVector vector) {
        steps.add(new Step.Solve(Direction.TRANSPOSED, SparseVector.of(vector)));
        real.solveTransposed(vector);
    }

    @Override
    public void solveLeaving(WorkVector vector) {
        steps.add(new Step.Solve(Direction.LEAVING, SparseVector.of(vector)));
        real.solveLeaving(vector);
    }

    @Override
    public boolean update(int place, VectorView solved) {
        steps.add(new Step.Update(place, entering));
        current.set(place, entering);
        if (++pivots > mostPivots) forgetOldestPivot();
        declined = !real.update(place, solved);
        return !declined;
    }

    private void forgetOldestPivot() {
        while (true) {
            Step step = steps.removeFirst();
            if (step instanceof Step.Factorise factorise) first = new ArrayList<>(factorise.columns());
            if (step instanceof Step.Update update) {
                first.set(update.place(), update.column());
                return;
            }
        }
    }

    @Override
    public long nonZeros() {
        return real.nonZeros();
    }
}
