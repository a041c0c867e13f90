package dev.farkas.benchmarks.solvers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.problem.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;

/** HiGHS and GLOP, as OR-Tools bundles them. */
final class OrTools {
    private OrTools() {}

    static Supplier<Claim> highs(LinearProgram program, Duration limit) {
        MPSolver solver = create(program.integerCount() > 0 ? "HIGHS" : "HIGHS_LP");
        solver.setSolverSpecificParametersAsString("threads=1\noutput_flag=false\nmip_rel_gap=" + Entrant.GAP);
        return prepare(solver, program, limit);
    }

    static Supplier<Claim> glop(LinearProgram program, Duration limit) {
        return prepare(create("GLOP"), program, limit);
    }

    private static MPSolver create(String name) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(name);
        if (solver == null) throw new IllegalStateException("this OR-Tools has no " + name);
        return solver;
    }

    private static Supplier<Claim> prepare(MPSolver solver, LinearProgram program, Duration limit) {
        solver.setTimeLimit(Math.max(limit.toMillis(), 1));
        MPConstraint[] rows = new MPConstraint[program.rowCount()];
        Arrays.setAll(
                rows,
                i -> solver.makeConstraint(
                        program.rowLower().get(i), program.rowUpper().get(i)));
        MPVariable[] columns = new MPVariable[program.variableCount()];
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < columns.length; j++) {
            columns[j] = solver.makeVar(program.lower().get(j), program.upper().get(j), program.isInteger(j), "");
            solver.objective().setCoefficient(columns[j], program.costs().get(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                rows[matrix.row(k)].setCoefficient(columns[j], matrix.values().get(k));
            }
        }
        solver.objective().setOffset(program.constant().doubleValue());
        solver.objective().setOptimizationDirection(program.sense() == Sense.MAXIMIZE);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Entrant.GAP);
        return () -> switch (solver.solve(parameters)) {
            case OPTIMAL ->
                new Claim(
                        Status.OPTIMAL,
                        Arrays.stream(columns)
                                .mapToDouble(MPVariable::solutionValue)
                                .toArray());
            case INFEASIBLE -> new Claim(Status.INFEASIBLE);
            case UNBOUNDED -> new Claim(Status.UNBOUNDED);
            default -> new Claim(Status.FAILED);
        };
    }
}
