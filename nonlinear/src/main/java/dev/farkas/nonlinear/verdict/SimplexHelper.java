package dev.farkas.nonlinear.verdict;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dual simplex method inside another solve, which finds the proofs that there is no optimum. */
public final class SimplexHelper {
    /** Of a far-away iterate, entries below this share of the largest are no part of its direction. */
    private static final double LEFT_BEHIND = 1e-9;

    private SimplexHelper() {}

    /** Returns the options of an interior-point method: whether to presolve, and those of the simplex method in it. */
    public static List<Option<?>> optionsAndPresolve() {
        return Stream.concat(Stream.of(SimplexOptions.PRESOLVE), InnerSimplex.options().stream())
                .toList();
    }

    /** Asks leave to fall back on the simplex method. */
    public static boolean isAllowed(Run run) {
        return run.fallBack("the dual simplex method");
    }

    public static LinearCertificate solve(LinearProgram program, Run run) {
        return InnerSimplex.solve(program, run.precision(), run);
    }

    /**
     * Returns what may be proofs, still unchecked: a contradiction among the linear rows, or rays of a quadratic
     * program. The direction of the last iterate is offered as one of negative curvature.
     */
    static List<NonlinearCertificate> candidates(NonlinearProgram program, double[] last, Run run) {
        boolean applies =
                program.isQuadratic() || IntStream.range(0, program.rowCount()).anyMatch(program::isLinear);
        if (!applies || !isAllowed(run)) return List.of();
        LinearCertificate rows = solve(program.linearConstraints(), run);
        if (rows instanceof LinearCertificate.Infeasible infeasible) {
            return List.of(new NonlinearCertificate.Infeasible(infeasible.multipliers()));
        }
        if (!program.isQuadratic() || !(rows instanceof LinearCertificate.Optimal feasible)) return List.of();
        List<NonlinearCertificate> rays = new ArrayList<>();
        if (solve(program.flatDirections(), run) instanceof LinearCertificate.Unbounded flat) {
            rays.add(new NonlinearCertificate.Unbounded(feasible.point(), flat.ray()));
        }
        double size = Vectors.largest(last);
        if (size > 0 && Double.isFinite(size)) {
            double[] ray = Arrays.stream(last)
                    .map(x -> Math.abs(x) < LEFT_BEHIND * size ? 0 : x / size)
                    .toArray();
            rays.add(new NonlinearCertificate.Unbounded(feasible.point(), RealVector.of(ray)));
        }
        return rays;
    }
}
