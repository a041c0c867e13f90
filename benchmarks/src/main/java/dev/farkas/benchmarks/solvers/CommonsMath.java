package dev.farkas.benchmarks.solvers;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.problem.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** The dense simplex method of Commons Math. It has no time limit, and any bound but zero must be a row. */
final class CommonsMath {
    private CommonsMath() {}

    static Supplier<Claim> prepare(LinearProgram program) {
        int n = program.variableCount();
        double[][] rows = new double[program.rowCount()][n];
        SparseMatrix matrix = program.matrix();
        boolean nonNegative =
                IntStream.range(0, n).allMatch(j -> program.lower().get(j) >= 0);
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                rows[matrix.row(k)][j] = matrix.values().get(k);
            }
            double[] unit = new double[n];
            unit[j] = 1;
            double lower = program.lower().get(j);
            add(
                    constraints,
                    unit,
                    nonNegative && lower == 0 ? Double.NEGATIVE_INFINITY : lower,
                    program.upper().get(j));
        }
        for (int i = 0; i < rows.length; i++) {
            add(
                    constraints,
                    rows[i],
                    program.rowLower().get(i),
                    program.rowUpper().get(i));
        }
        LinearObjectiveFunction objective =
                new LinearObjectiveFunction(program.costs().toArray(), 0);
        GoalType goal = program.sense() == Sense.MAXIMIZE ? GoalType.MAXIMIZE : GoalType.MINIMIZE;
        return () -> {
            try {
                return new Claim(
                        Status.OPTIMAL,
                        new SimplexSolver()
                                .optimize(
                                        MaxIter.unlimited(),
                                        objective,
                                        new LinearConstraintSet(constraints),
                                        goal,
                                        new NonNegativeConstraint(nonNegative))
                                .getPoint());
            } catch (NoFeasibleSolutionException none) {
                return new Claim(Status.INFEASIBLE);
            } catch (UnboundedSolutionException endless) {
                return new Claim(Status.UNBOUNDED);
            }
        };
    }

    private static void add(List<LinearConstraint> constraints, double[] row, double lower, double upper) {
        if (lower == upper) {
            constraints.add(new LinearConstraint(row, Relationship.EQ, lower));
            return;
        }
        if (Double.isFinite(lower)) constraints.add(new LinearConstraint(row, Relationship.GEQ, lower));
        if (Double.isFinite(upper)) constraints.add(new LinearConstraint(row, Relationship.LEQ, upper));
    }
}
