package dev.farkas.duality.plot;

import dev.farkas.duality.program.Items;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.simplex.Basis;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The points that a simplex method visits. Runs repeat, so a solve that may make k iterations stops at the k-th basis
 * of the whole solve. That shows the true path of any method and part, with no hook in the solvers.
 */
final class SimplexPath {
    /** Each step costs a solve, and more could not be told apart. */
    static final int MOST_STEPS = 100;

    private SimplexPath() {}

    /** Returns the basis of all slacks. Starting from it also keeps presolve from solving so small a model unseen. */
    static Basis slackBasis(LinearProgram program) {
        List<Basis.Status> variables = new ArrayList<>();
        for (int j = 0; j < program.variableCount(); j++) {
            Basis.Status otherwise = program.upper().isFinite(j) ? Basis.Status.AT_UPPER : Basis.Status.FREE;
            variables.add(program.lower().isFinite(j) ? Basis.Status.AT_LOWER : otherwise);
        }
        return new Basis(program, variables, Collections.nCopies(program.rowCount(), Basis.Status.BASIC));
    }

    /** Returns the points of a solve that took so many iterations; none if the algorithm leaves no basis. */
    static List<Pair> of(LinearProgram program, Settings settings, long iterations) {
        List<Pair> path = new ArrayList<>();
        for (long steps = 0; steps <= Math.min(iterations, MOST_STEPS); steps++) {
            Result<LinearCertificate> result = Farkas.solve(program, settings.with(Settings.ITERATION_LIMIT, steps));
            if (result.iterations() < steps) {
                throw new LimitException(result.message().orElse("the solve was cut short"));
            }
            Optional<Basis> basis = result.attachment(Basis.class);
            if (basis.isEmpty() && steps > 0) break;
            basis.flatMap(found -> point(program, found))
                    .filter(point -> path.isEmpty() || !point.equals(path.get(path.size() - 1)))
                    .ifPresent(path::add);
        }
        return path;
    }

    /** Returns where the nonbasic variables and rows are at their bounds. With an artificial variable there is none. */
    private static Optional<Pair> point(LinearProgram program, Basis basis) {
        Items items = new Items(program);
        List<HalfPlane> tight = new ArrayList<>();
        for (int item = 0; item < items.count(); item++) {
            Basis.Status status = (items.isRow(item) ? basis.rows() : basis.variables()).get(items.index(item));
            if (status == Basis.Status.BASIC) continue;
            Rational level = items.bound(item, status == Basis.Status.AT_UPPER ? 1 : -1);
            tight.add(new HalfPlane(Boundary.terms(program, item), level == null ? Rational.ZERO : level));
        }
        // The variables come first, and if both are nonbasic they settle the point whatever is artificial.
        boolean isCorner = !basis.variables().contains(Basis.Status.BASIC);
        return tight.stream()
                .flatMap(line -> tight.get(0).crossing(line).stream())
                .findFirst()
                .filter(point -> isCorner
                        || tight.stream().allMatch(line -> line.excess(point).isZero()));
    }
}
