package dev.farkas.duality.dual;

import dev.farkas.duality.Bound;
import dev.farkas.duality.dual.OptimalityConditions.Violation;
import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.analysis.Algebra;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a given point is to a linear program: feasible or not, a vertex or not, optimal or not.
 *
 * <p>By complementary slackness, a feasible point is optimal just if the objective lies in the cone of its tight rows
 * and bounds. That is decided by one linear program over the directions that those allow: either its duals are the
 * cone's multipliers, or it has a ray, which improves the point.
 */
public final class Inspection {
    private final List<Violation> violations;
    private final List<Bound> tight = new ArrayList<>();
    private final int rank;
    private final int dimension;
    private final Rational objective;
    private @Nullable RealVector multipliers;
    private @Nullable RealVector direction;

    private Inspection(LinearProgram program, RealVector point, Solves solves) {
        Position position = new Position(program, point, solves.precision());
        Items items = position.items;
        violations = OptimalityConditions.violatedBounds(position);
        dimension = program.variableCount();
        Rational value = program.constant();
        for (int j = 0; j < dimension; j++) {
            value = value.add(program.costs().exact(j).multiply(point.exact(j)));
        }
        objective = value;

        BulkBuilder cone = program.toBuilder();
        BitSet tightRows = new BitSet();
        BitSet looseVariables = new BitSet();
        for (int item = 0; item < items.count(); item++) {
            boolean atLower = position.roomSign(item, -1) == 0;
            boolean atUpper = position.roomSign(item, 1) == 0;
            items.setBound(cone, item, -1, atLower ? Rational.ZERO : null);
            items.setBound(cone, item, 1, atUpper ? Rational.ZERO : null);
            if (atLower || atUpper) tight.add(items.describe(item, atLower == atUpper ? 0 : atLower ? -1 : 1));
            if (items.isRow(item) == (atLower || atUpper)) {
                (items.isRow(item) ? tightRows : looseVariables).set(items.index(item));
            }
        }
        rank = dimension
                - looseVariables.cardinality()
                + Algebra.rank(program, tightRows, looseVariables, solves.budget());
        if (!violations.isEmpty()) return;
        LinearCertificate verdict = solves.solve(cone.build()).certificate().orElseThrow();
        if (verdict instanceof LinearCertificate.Optimal optimal) multipliers = optimal.duals();
        if (verdict instanceof LinearCertificate.Unbounded unbounded) direction = unbounded.ray();
    }

    /**
     * Inspects a point. Unless the settings ask for exactness, a side within 1e-6 counts as tight.
     *
     * @throws dev.farkas.solve.LimitException if a limit is reached
     */
    public static Inspection of(LinearProgram program, RealVector point, Settings settings) {
        Solves.requireContinuous(program);
        return new Inspection(program, point, new Solves(settings));
    }

    /** Tells whether the point violates nothing. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** Returns the bounds and rows that the point violates. */
    public List<Violation> violations() {
        return violations;
    }

    /** Returns the objective at the point. */
    public Rational objective() {
        return objective;
    }

    /** Returns the bounds, and then the rows, that hold with equality. */
    public List<Bound> tight() {
        return List.copyOf(tight);
    }

    /** Returns the rank of the tight rows and bounds. */
    public int rank() {
        return rank;
    }

    /** Tells whether the point is feasible, and the only one at which those are all tight. */
    public boolean isVertex() {
        return isFeasible() && rank == dimension;
    }

    /** Tells whether the point is a vertex with more tight rows and bounds than there are variables. */
    public boolean isDegenerate() {
        return isVertex() && tight.size() > dimension;
    }

    /** Tells whether the point is feasible, and no direction improves it. */
    public boolean isOptimal() {
        return multipliers != null;
    }

    /**
     * Returns, if the point is optimal, duals that are zero but on tight rows. Their reduced costs are the multipliers
     * of the tight bounds.
     */
    public Optional<RealVector> duals() {
        return Optional.ofNullable(multipliers);
    }

    /** Returns, if the point is feasible but not optimal, a direction in which a small step is feasible and better. */
    public Optional<RealVector> direction() {
        return Optional.ofNullable(direction);
    }
}
