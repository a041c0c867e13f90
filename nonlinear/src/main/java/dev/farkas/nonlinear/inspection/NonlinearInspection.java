package dev.farkas.nonlinear.inspection;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.Definiteness;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.analysis.Inertia;
import dev.farkas.nonlinear.analysis.Neighbourhood;
import dev.farkas.nonlinear.analysis.Slater;
import dev.farkas.nonlinear.analysis.TightCone;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the optimality conditions say about a given point of a nonlinear program. */
public final class NonlinearInspection {
    /** A multiplier below this is taken for zero. */
    private static final double NEGLIGIBLE = 1e-6;

    /**
     * One side of a row or of a variable's bounds.
     *
     * @param excess by how much the point is beyond it; 0 if it is merely tight
     */
    public record Side(String name, boolean isRow, boolean isUpper, double excess) {}

    /**
     * The points with {@code normal · x ≤ bound}, where the normal is a subgradient. It holds all that meet a convex
     * row or, if no row is named, all whose objective is as good as that of the point.
     */
    public record HalfSpace(Optional<String> row, Map<String, Double> normal, double bound) {}

    private final NonlinearProgram program;
    private final double objective;
    private final int kinks;
    private final List<Side> sides = new ArrayList<>();
    private final List<HalfSpace> halfSpaces = new ArrayList<>();
    private final Slater slater;
    private @Nullable Status verdict;
    private @Nullable RealVector duals;
    private @Nullable RealVector reducedCosts;
    private @Nullable RealVector direction;
    private boolean directionIsFeasible;
    private @Nullable Definiteness hessian;
    private @Nullable Definiteness reducedHessian;

    private NonlinearInspection(NonlinearProgram program, double[] point, Run run) {
        this.program = program;
        Tape tape = new Tape(program, run.budget());
        if (!tape.evaluate(point)) {
            throw new UsageException(String.valueOf(tape.undefined().getMessage()));
        }
        objective = program.sense().sign() * tape.objective() + 0.0;
        for (int i = 0; i < program.rowCount(); i++) addSides(i, true, tape.row(i));
        for (int j = 0; j < point.length; j++) addSides(j, false, point[j]);
        Neighbourhood near = new Neighbourhood(tape, run.budget());
        kinks = near.kinkCount();
        if (!near.hasOnlyConvexKinks()) {
            throw new UsageException("the point is on a kink of abs, max or min that bends the wrong way for"
                    + " subgradients to decide anything");
        }
        double[] multipliers = isFeasible() ? judge(near, run) : new double[near.smooth.rowCount()];
        if (kinks == 0) classify(near, multipliers, run);
        if (program.hasConvexObjective()) support(near, near.smooth.rowCount(), 1, 0);
        if (program.hasConvexRows()) supportRows(near);
        slater = Slater.search(tape, run);
    }

    /**
     * Analyses a point, within the limits of some settings.
     *
     * @throws UsageException if a function or gradient is undefined there, or it is on a kink that is not convex
     * @throws dev.farkas.solve.LimitException if a limit is reached
     */
    public static NonlinearInspection of(NonlinearProgram program, RealVector point, Settings settings) {
        if (settings.precision() == Precision.EXACT) {
            throw new UsageException("a nonlinear program has no exact answer");
        }
        if (point.size() != program.variableCount()) throw new UsageException("each variable needs a value");
        return new NonlinearInspection(program, point.toArray(), Run.start("inspect", List.of(), settings));
    }

    private void addSides(int index, boolean isRow, double value) {
        String name = (isRow ? program.rowNames() : program.variableNames()).get(index);
        double[] bounds = {
            (isRow ? program.rowLower() : program.lower()).get(index),
            (isRow ? program.rowUpper() : program.upper()).get(index)
        };
        for (int side : new int[] {-1, 1}) {
            double bound = bounds[side > 0 ? 1 : 0];
            if (!Neighbourhood.reaches(value, bound, side)) continue;
            boolean tight = Neighbourhood.reaches(value, bound, -side);
            sides.add(new Side(name, isRow, side > 0, tight ? 0 : Math.abs(value - bound)));
        }
    }

    /** Returns the multipliers of a minimisation, or zeros if there are none. */
    private double[] judge(Neighbourhood near, Run run) {
        TightCone cone = new TightCone(near, run);
        NonlinearCertificate.Kkt claim = new Referee(near.smooth, run).strongest(near.point, cone.multipliers());
        if (claim != null) {
            verdict = claim.claim();
            duals = first(program.rowCount(), claim.duals().toArray());
            reducedCosts = first(
                    program.variableCount(),
                    near.smooth.reducedCosts(claim.point(), claim.duals()).toArray());
            return Vectors.scaled(program.sense().sign(), claim.duals().toArray());
        }
        Optional<double[]> feasible = cone.feasibleDescent();
        directionIsFeasible = feasible.isPresent();
        feasible.or(cone::tangentDescent).ifPresent(found -> direction = first(program.variableCount(), found));
        return new double[near.smooth.rowCount()];
    }

    private static RealVector first(int count, double[] values) {
        return RealVector.of(Arrays.copyOf(values, count));
    }

    private void classify(Neighbourhood near, double[] multipliers, Run run) {
        near.tape.computeHessian(1, Vectors.scaled(-1, multipliers));
        Entries matrix = near.tape.hessian();
        if (!Double.isFinite(Vectors.largest(matrix.value))) return;
        int n = program.variableCount();
        hessian = Inertia.of(n, matrix, program.sense().sign(), List.of(), run.budget());
        if (reducedCosts == null) return;
        List<Map<Integer, Double>> normals = new ArrayList<>();
        for (int i = 0; i < multipliers.length; i++) {
            boolean isEquation = program.rowLower().get(i) == program.rowUpper().get(i);
            if (isEquation || Math.abs(multipliers[i]) > NEGLIGIBLE) normals.addAll(near.subgradients(i));
        }
        for (int j = 0; j < n; j++) {
            boolean isFixed = program.lower().get(j) == program.upper().get(j);
            if (isFixed || Math.abs(reducedCosts.get(j)) > NEGLIGIBLE) normals.add(Map.of(j, 1.0));
        }
        reducedHessian = Inertia.of(n, matrix, program.sense().sign(), normals, run.budget());
    }

    private void supportRows(Neighbourhood near) {
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.isLinear(i)) continue;
            if (near.isTight(i, 1)) support(near, i, 1, program.rowUpper().get(i) - near.tape.row(i));
            if (near.isTight(i, -1)) {
                support(near, i, -1, near.tape.row(i) - program.rowLower().get(i));
            }
        }
    }

    private void support(Neighbourhood near, int row, int side, double slack) {
        Optional<String> name =
                row < program.rowCount() ? Optional.of(program.rowNames().get(row)) : Optional.empty();
        for (Map<Integer, Double> subgradient : near.subgradients(row)) {
            Map<String, Double> normal = new LinkedHashMap<>();
            double bound = slack;
            for (Map.Entry<Integer, Double> slope : subgradient.entrySet()) {
                normal.put(program.variableNames().get(slope.getKey()), side * slope.getValue());
                bound += side * slope.getValue() * near.point[slope.getKey()];
            }
            if (!normal.isEmpty()) {
                halfSpaces.add(new HalfSpace(name, Collections.unmodifiableMap(normal), bound + 0.0));
            }
        }
    }

    /** Returns the objective at the point. */
    public double objective() {
        return objective;
    }

    /** Tells whether the point meets every bound and row, within the tolerance. */
    public boolean isFeasible() {
        return sides.stream().allMatch(side -> side.excess == 0);
    }

    /** Returns the sides that are tight or violated. */
    public List<Side> sides() {
        return Collections.unmodifiableList(sides);
    }

    /** Returns at how many {@code abs}, {@code max} and {@code min} the point is on the kink. */
    public int kinks() {
        return kinks;
    }

    /** Returns the strongest claim that the KKT checker accepts, if there are multipliers. */
    public Optional<Status> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** Returns the multipliers of the rows, as rates of change of the objective. */
    public Optional<RealVector> duals() {
        return Optional.ofNullable(duals);
    }

    /** Returns the multipliers of the variables' bounds. */
    public Optional<RealVector> reducedCosts() {
        return Optional.ofNullable(reducedCosts);
    }

    /** Returns, where there are no multipliers, a direction that improves and keeps to first order what is tight. */
    public Optional<RealVector> direction() {
        return Optional.ofNullable(direction);
    }

    /** Tells whether short steps along the direction are feasible, which shows that the point is not optimal. */
    public boolean isDirectionFeasible() {
        return directionIsFeasible;
    }

    /** Classifies the Lagrangian's Hessian, or without multipliers the objective's. There is none on a kink. */
    public Optional<Definiteness> hessian() {
        return Optional.ofNullable(hessian);
    }

    /** Classifies it along the equations and the constraints whose multipliers are not zero. */
    public Optional<Definiteness> reducedHessian() {
        return Optional.ofNullable(reducedHessian);
    }

    /** Returns the half-spaces of the objective and of the tight or violated curved rows, where those are convex. */
    public List<HalfSpace> halfSpaces() {
        return Collections.unmodifiableList(halfSpaces);
    }

    /** Returns a feasible point that is strictly inside each nonlinear row, if one was found. */
    public Optional<RealVector> slaterPoint() {
        return slater.point();
    }

    /** Tells whether it was shown that there is no such point. */
    public boolean hasNoSlaterPoint() {
        return slater.isRuledOut();
    }
}
