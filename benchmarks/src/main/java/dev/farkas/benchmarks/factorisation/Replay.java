package dev.farkas.benchmarks.factorisation;

import dev.farkas.benchmarks.factorisation.Step.Direction;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.OptionValues;
import dev.farkas.plugin.Registry;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts recorded steps to a factorisation, and times its calls and nothing else. Whole solves would not compare
 * factorisations fairly, since the last bit of one solve sends the simplex method down another path.
 */
final class Replay {
    /** The calls of one kind. */
    static final class Clock {
        long calls;
        long nanos;

        void add(Clock other) {
            calls += other.calls;
            nanos += other.nanos;
        }

        private void stop(long started) {
            nanos += System.nanoTime() - started;
            calls++;
        }
    }

    final Clock factorising = new Clock();
    final Clock solving = new Clock();
    final Clock updating = new Clock();

    private final Factorisation factorisation;
    private final Budget budget = Budget.unlimited();
    private List<SparseVector> basis = new ArrayList<>();
    private WorkVector scratch = new WorkVector(0);

    /** Apart from the scratch vector, since an update needs it after other solves have been made. */
    private WorkVector entering = new WorkVector(0);

    Replay(Factorisation factorisation) {
        this.factorisation = factorisation;
    }

    /** Starts a replay to a registered factorisation, with its default options. */
    static Replay to(Registry registry, String name) {
        OptionValues chosen = OptionValues.NONE.with(SimplexOptions.FACTORISATION.key(), name);
        Configuration options =
                new Configuration("a replay", List.of(SimplexOptions.FACTORISATION), chosen, registry, 0);
        return new Replay(options.create(SimplexOptions.FACTORISATION));
    }

    void perform(Step step) {
        if (step instanceof Step.Solve solve) {
            solve(solve);
        } else if (step instanceof Step.Update update) {
            basis.set(update.place(), update.column());
            long started = System.nanoTime();
            boolean updated = factorisation.update(update.place(), entering);
            updating.stop(started);
            if (!updated) factorise();
        } else if (step instanceof Step.Factorise factorise) {
            basis = new ArrayList<>(factorise.columns());
            if (scratch.size() != basis.size()) {
                scratch = new WorkVector(basis.size());
                entering = new WorkVector(basis.size());
            }
            factorise();
        }
    }

    private void factorise() {
        BasisMatrix matrix = new RecordedBasis(basis, budget);
        long started = System.nanoTime();
        factorisation.factorise(matrix);
        factorising.stop(started);
    }

    private void solve(Step.Solve solve) {
        WorkVector vector = solution(solve);
        solve.side().copyTo(vector);
        long started = System.nanoTime();
        switch (solve.direction()) {
            case FORWARD -> factorisation.solve(vector);
            case ENTERING -> factorisation.solveEntering(vector);
            case TRANSPOSED -> factorisation.solveTransposed(vector);
            case LEAVING -> factorisation.solveLeaving(vector);
        }
        solving.stop(started);
    }

    /** Returns the vector that holds the answer once a solve has been performed. */
    WorkVector solution(Step.Solve solve) {
        return solve.direction() == Direction.ENTERING ? entering : scratch;
    }

    List<SparseVector> basis() {
        return basis;
    }

    long storedNumbers() {
        return factorisation.nonZeros();
    }
}
