package dev.farkas.simplex.engine;

import dev.farkas.simplex.factorisation.ForrestTomlin;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.oversight.PartClock;
import dev.farkas.simplex.oversight.PartClock.Account;
import dev.farkas.simplex.oversight.Tally;
import dev.farkas.simplex.oversight.Tally.Event;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/** Keeps a {@link Factorisation} in step with the basis, and repairs a basis that turns out to be singular. */
final class BasisInverse {
    private static final double FIRST_THRESHOLD = 0.1;
    private static final double LAST_THRESHOLD = 0.9;
    private static final int MOST_ATTEMPTS = 20;

    /** A plug-in that computes wrongly mostly does so from the start, so only the first factorisations are probed. */
    private static final int PROBED = 2;

    private record Dependency(int column, int row) {}

    private final Factorisation factorisation;
    private final CompressedMatrix columns;
    private final Partition partition;
    private final Budget budget;
    private final Tally tally;
    private final PartClock clock;
    private final List<Dependency> dependencies = new ArrayList<>();
    private final BasisMatrix matrix = new Columns();
    final Account factorising;
    final Account solving;
    private double threshold = FIRST_THRESHOLD;
    private long factorisedVersion = -1;
    private int factorisations;
    private int updates;
    private int markedUpdates = -1;
    private int repairs;

    BasisInverse(
            Factorisation factorisation,
            CompressedMatrix columns,
            Partition partition,
            Budget budget,
            Tally tally,
            PartClock clock) {
        this.factorisation = factorisation;
        this.columns = columns;
        this.partition = partition;
        this.budget = budget;
        this.tally = tally;
        this.clock = clock;
        factorising = new Account("the factorisation", "seconds_factorise", factorisation);
        solving = new Account("the factorisation", "seconds_solve_and_update", factorisation);
    }

    /** Tells whether the factors are those of the current basis. */
    boolean isCurrent() {
        return factorisedVersion == partition.version();
    }

    int updates() {
        return updates;
    }

    /** Returns how often the basis has been found singular. */
    int repairs() {
        return repairs;
    }

    /** Asks later factorisations for more stability, at the price of fill. */
    void raiseThreshold() {
        threshold = Math.min(3 * threshold, LAST_THRESHOLD);
    }

    void factorise() {
        factorisedVersion = -1;
        markedUpdates = -1;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            dependencies.clear();
            Account caller = clock.switchTo(factorising);
            factorisation.factorise(matrix);
            long nonZeros = factorisation.nonZeros();
            clock.switchTo(caller);
            tally.add(Event.FACTORISATIONS);
            if (dependencies.isEmpty()) {
                if (factorisations++ < PROBED) probe();
                factorisedVersion = partition.version();
                updates = 0;
                tally.add(Event.FACTOR_NONZEROS, nonZeros);
                for (int variable : partition.basic) tally.add(Event.BASIS_NONZEROS, columns.length(variable));
                return;
            }
            repair();
        }
        throw factorising.blame("finds the basis singular after every repair", null);
    }

    /** Fails the solve in the part's name if its solves are further off than any rounding would leave them. */
    void probe() {
        double error = FactorisationProbe.backwardError(matrix, this::solve, this::solveTransposed);
        if (!(error <= FactorisationProbe.MOST_ERROR) && isWithinReach()) {
            throw solving.blame(
                    "solves wrongly: its answer to a test equation is off by a share of " + (float) error, null);
        }
    }

    /** A basis that defeats the default factorisation too, by numbers of absurd range, is no fault of the part. */
    private boolean isWithinReach() {
        Factorisation reference = new ForrestTomlin();
        dependencies.clear();
        reference.factorise(matrix);
        return dependencies.isEmpty()
                && FactorisationProbe.backwardError(matrix, reference::solve, reference::solveTransposed)
                        <= FactorisationProbe.MOST_ERROR;
    }

    private void repair() {
        int size = partition.basic.length;
        for (Dependency found : dependencies) {
            if (found.column < 0 || found.column >= size || found.row < 0 || found.row >= size) {
                throw factorising.blame("reported a column or row that the basis does not have", null);
            }
            int slack = columns.lineCount() - size + found.row;
            if (!partition.isBasic(slack)) partition.exchange(found.column, slack, false);
        }
        tally.add(Event.SINGULAR_REPAIRS);
        if (repairs++ > 0) raiseThreshold();
    }

    void solve(WorkVector vector) {
        Account caller = clock.switchTo(solving);
        factorisation.solve(vector);
        clock.switchTo(caller);
    }

    void solveEntering(WorkVector vector) {
        Account caller = clock.switchTo(solving);
        factorisation.solveEntering(vector);
        clock.switchTo(caller);
    }

    void solveTransposed(WorkVector vector) {
        Account caller = clock.switchTo(solving);
        factorisation.solveTransposed(vector);
        clock.switchTo(caller);
    }

    void solveLeaving(WorkVector vector) {
        Account caller = clock.switchTo(solving);
        factorisation.solveLeaving(vector);
        clock.switchTo(caller);
    }

    /** Follows the exchange that the partition has just made. If the part declines, the factors are not current. */
    void update(int row, WorkVector column) {
        Account caller = clock.switchTo(solving);
        boolean updated = factorisation.update(row, column);
        clock.switchTo(caller);
        if (updated) {
            factorisedVersion = partition.version();
            updates++;
        }
    }

    void mark() {
        Account caller = clock.switchTo(solving);
        factorisation.mark();
        clock.switchTo(caller);
        markedUpdates = updates;
    }

    /** Follows the partition back to where it was at the last mark, by a new factorisation if need be. */
    void rewind() {
        Account caller = clock.switchTo(solving);
        boolean rewound = markedUpdates >= 0 && factorisation.rewind();
        clock.switchTo(caller);
        if (rewound) {
            factorisedVersion = partition.version();
            updates = markedUpdates;
        } else {
            factorise();
            mark();
        }
    }

    private final class Columns implements BasisMatrix {
        @Override
        public int size() {
            return partition.basic.length;
        }

        @Override
        public int start(int column) {
            return columns.start[partition.basic[column]];
        }

        @Override
        public int end(int column) {
            return columns.start[partition.basic[column] + 1];
        }

        @Override
        public int row(int entry) {
            return columns.index[entry];
        }

        @Override
        public double value(int entry) {
            return columns.value[entry];
        }

        @Override
        public double pivotThreshold() {
            return threshold;
        }

        @Override
        public Budget budget() {
            return budget;
        }

        @Override
        public void reportDependent(int column, int row) {
            dependencies.add(new Dependency(column, row));
        }
    }
}
