package dev.farkas.simplex.factorisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.plugin.Registry;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The contract of a factorisation, held against plain multiplication for every registered one. */
class FactorisationTest {
    @Property(seed = "1", tries = 120)
    void solvesStayRightThroughRepairsAndUpdates(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 200) int size,
            @ForAll @IntRange(min = 1, max = 5) int fill) {
        for (Factorisation factorisation : Registry.standard().parts(Factorisation.class)) {
            Random random = new Random(seed);
            Matrix matrix = new Matrix(size);
            for (int column = 0; column < size; column++) matrix.columns[column] = sparse(random, size, fill);
            matrix.factoriseWith(factorisation);
            for (int update = 0; update < 30; update++) {
                assertSolves(factorisation, matrix, sparse(random, size, update % 3 == 0 ? size : 1));
                double[] entering = sparse(random, size, fill);
                WorkVector solved = vector(entering);
                factorisation.solveEntering(solved);
                int place = 0;
                for (int i = 0; i < size; i++) {
                    place = Math.abs(solved.get(i)) > Math.abs(solved.get(place)) ? i : place;
                }
                WorkVector unit = new WorkVector(size);
                unit.add(place, 1);
                factorisation.solveLeaving(unit);
                matrix.columns[place] = entering;
                if (!factorisation.update(place, solved)) matrix.factoriseWith(factorisation);
            }
        }
    }

    private static void assertSolves(Factorisation factorisation, Matrix matrix, double[] side) {
        WorkVector x = vector(side);
        WorkVector y = vector(side);
        factorisation.solve(x);
        factorisation.solveTransposed(y);
        for (int i = 0; i < side.length; i++) {
            double row = 0;
            double column = 0;
            for (int k = 0; k < x.count(); k++) row += matrix.columns[x.index(k)][i] * x.get(x.index(k));
            for (int k = 0; k < y.count(); k++) column += matrix.columns[i][y.index(k)] * y.get(y.index(k));
            assertThat(row)
                    .as(factorisation.name())
                    .isCloseTo(side[i], within(1e-9 * (1 + Math.sqrt(x.squaredNorm()))));
            assertThat(column)
                    .as(factorisation.name())
                    .isCloseTo(side[i], within(1e-9 * (1 + Math.sqrt(y.squaredNorm()))));
        }
    }

    private static double[] sparse(Random random, int size, int entries) {
        double[] values = new double[size];
        for (int k = random.nextInt(entries); k >= 0; k--) {
            values[random.nextInt(size)] = (1 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1);
        }
        return values;
    }

    private static WorkVector vector(double[] values) {
        WorkVector vector = new WorkVector(values.length);
        System.arraycopy(values, 0, vector.values(), 0, values.length);
        vector.relist();
        return vector;
    }

    /** A dense matrix that repairs itself as the solver would. */
    private static final class Matrix implements BasisMatrix {
        private final double[][] columns;
        private final int[] start;
        private final List<int[]> entries = new ArrayList<>();
        private final List<int[]> dependent = new ArrayList<>();

        Matrix(int size) {
            columns = new double[size][];
            start = new int[size + 1];
        }

        void factoriseWith(Factorisation factorisation) {
            for (int attempt = 0; attempt < 2; attempt++) {
                entries.clear();
                dependent.clear();
                for (int column = 0; column < size(); column++) {
                    for (int row = 0; row < size(); row++) {
                        if (columns[column][row] != 0) entries.add(new int[] {column, row});
                    }
                    start[column + 1] = entries.size();
                }
                factorisation.factorise(this);
                for (int[] found : dependent) {
                    columns[found[0]] = new double[size()];
                    columns[found[0]][found[1]] = 1;
                }
            }
            assertThat(dependent)
                    .as("one repair is enough for " + factorisation.name())
                    .isEmpty();
        }

        @Override
        public int size() {
            return columns.length;
        }

        @Override
        public int start(int column) {
            return start[column];
        }

        @Override
        public int end(int column) {
            return start[column + 1];
        }

        @Override
        public int row(int entry) {
            return entries.get(entry)[1];
        }

        @Override
        public double value(int entry) {
            return columns[entries.get(entry)[0]][row(entry)];
        }

        @Override
        public double pivotThreshold() {
            return 0.1;
        }

        @Override
        public Budget budget() {
            return Budget.unlimited();
        }

        @Override
        public void reportDependent(int column, int row) {
            dependent.add(new int[] {column, row});
        }
    }
}
