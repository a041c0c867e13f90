package dev.farkas.nonlinear.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.solve.Budget;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
    @Property(seed = "8", tries = 60)
    void anIndefiniteMatrixIsSolvedAndHasTheInertiaOfItsEigenvalues(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int half, @ForAll @IntRange(max = 6) int density) {
        Random random = new Random(seed);
        int size = 2 * half;
        Entries.Builder builder = new Entries.Builder();
        // Most of the diagonal is zero, so pairs and delays are needed.
        for (int k = 0; k < half; k++) builder.add(half + k, k, 1 + random.nextDouble());
        for (int k = 0; k < density * size; k++) {
            builder.add(random.nextInt(size), random.nextInt(size), random.nextGaussian());
        }
        Entries matrix = builder.build();
        SparseLdl factors = new SparseLdl(size, matrix, Budget.unlimited());
        factors.factorise(0.1);

        double[] x = random.doubles(size).toArray();
        double[] side = new double[size];
        matrix.addSymmetricProduct(x, side);
        factors.solve(side);
        assertThat(side).containsExactly(x, within(1e-7));

        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        for (int k = 0; k < matrix.size(); k++) {
            dense.add(matrix.row[k], matrix.column[k], matrix.value[k]);
            if (matrix.row[k] != matrix.column[k]) dense.add(matrix.column[k], matrix.row[k], matrix.value[k]);
        }
        var eigen = DecompositionFactory_DDRM.eig(size, false, true);
        assertThat(eigen.decompose(dense)).isTrue();
        assertThat(factors.negatives())
                .isEqualTo(IntStream.range(0, size)
                        .filter(k -> eigen.getEigenvalue(k).real < 0)
                        .count());
    }

    @Test
    void aSingularMatrixHasAZeroPivot() {
        Entries.Builder ones = new Entries.Builder();
        for (int k = 0; k < 3; k++) ones.add(k / 2, (k + 1) / 2, 1);
        SparseLdl factors = new SparseLdl(2, ones.build(), Budget.unlimited());
        factors.factorise(0.1);
        assertThat(factors.zeros()).isEqualTo(1);
    }

    @Test
    void aDenseRowBesideSmallPivotsKeepsTheWorkLinear() {
        int size = 5000;
        Entries.Builder arrow = new Entries.Builder();
        for (int k = 1; k < size; k++) {
            arrow.add(k, k, 1e-9);
            arrow.add(k, 0, 1);
        }
        Budget budget = Budget.unlimited();
        SparseLdl factors = new SparseLdl(size, arrow.build(), budget);
        factors.factorise(0.01);
        assertThat(factors.negatives()).isEqualTo(1);
        assertThat(budget.work()).isLessThan(50L * size);
    }
}
