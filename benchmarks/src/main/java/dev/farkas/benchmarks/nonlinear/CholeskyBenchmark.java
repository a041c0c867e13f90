package dev.farkas.benchmarks.nonlinear;

import dev.farkas.nonlinear.algebra.SparseLdl;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.Budget;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What one interior-point iteration asks: factorise a matrix whose pattern is known, and solve once. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CholeskyBenchmark {
    /** Who factorises. EJML has no fill-reducing order, so it also runs on a matrix that is in ours. */
    enum Entrant {
        FARKAS,
        EJML_IN_OUR_ORDER,
        EJML
    }

    @Param("100x100")
    public String model = "";

    @Param("FARKAS")
    public String entrant = "";

    private Supplier<double[]> task = () -> new double[0];

    /** The right-hand side is that of a solution of ones, which every entrant must find before it is timed. */
    @Setup
    public void analyse() {
        Lattice lattice = Lattice.of(model);
        double[] side = new double[lattice.size()];
        lattice.triangle().addSymmetricProduct(Vectors.filled(side.length, 1), side);
        SparseLdl factors = new SparseLdl(side.length, lattice.triangle(), Budget.unlimited());
        task = switch (Entrant.valueOf(entrant)) {
            case FARKAS ->
                () -> {
                    double[] x = side.clone();
                    factors.factorise(1e-8);
                    factors.solve(x);
                    return x;
                };
            case EJML_IN_OUR_ORDER -> ejml(lattice, side, factors.plannedPositions());
            case EJML -> ejml(lattice, side, IntStream.range(0, side.length).toArray());
        };
        double error = Vectors.largest(Vectors.along(task.get(), -1, Vectors.filled(side.length, 1)));
        if (!(error < 1e-8)) throw new IllegalStateException("the solution is off by " + error);
    }

    private static Supplier<double[]> ejml(Lattice lattice, double[] side, int[] place) {
        DMatrixSparseCSC matrix = lattice.permuted(place);
        DMatrixRMaj right = new DMatrixRMaj(side.length, 1);
        for (int k = 0; k < side.length; k++) right.set(place[k], side[k]);
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        solver.setA(matrix);
        solver.setStructureLocked(true);
        return () -> {
            DMatrixRMaj x = new DMatrixRMaj(side.length, 1);
            solver.setA(matrix);
            solver.solve(right, x);
            return x.data;
        };
    }

    @Benchmark
    public double[] factoriseAndSolve() {
        return task.get();
    }
}
