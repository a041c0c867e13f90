package dev.farkas.duality.polyhedra;

import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Settings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Goes from generators to facets. The inequalities that hold for all generators form a cone, whose lines are the
 * equations of the polyhedron and whose extreme rays are its facets.
 */
public final class Hull {
    /** A number of a program must be within the range of doubles, which ends just past 2^1023 and before 2^-1074. */
    private static final int MOST_BITS = 1000;

    /** The spare facets of a partial hull at which a {@link RaySearch} is tried. Fewer cost next to nothing. */
    private static final int PATIENCE = 300;

    private record Faces(List<WholeVector> equations, List<WholeVector> inequalities) {
        Faces(Cone cone) {
            this(cone.lines(), cone.rays());
        }
    }

    private Hull() {}

    /**
     * Returns a program with free variables and no objective whose region is the generated polyhedron. Its rows are
     * independent equations, then an inequality for each facet. The empty polyhedron has the one row 0 ≤ -1.
     *
     * @throws LimitException at the settings' time limit or cancellation, or at the limit on memory
     */
    public static LinearProgram of(Generators generators, Settings settings) {
        return of(generators, settings, PATIENCE);
    }

    static LinearProgram of(Generators generators, Settings settings, int patience) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (String name : generators.variableNames()) {
            model.addVariable(name, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        if (generators.vertices().isEmpty()) {
            model.addRow("empty", Double.NEGATIVE_INFINITY, -1);
            return model.build();
        }
        int size = model.variableCount() + 1;
        Room.requireFor(
                (long) generators.vertices().size()
                        + generators.rays().size()
                        + generators.lines().size(),
                size);
        List<WholeVector> points = homogeneous(Rational.ONE, generators.vertices());
        List<WholeVector> oneWay = new ArrayList<>(points);
        oneWay.addAll(homogeneous(Rational.ZERO, generators.rays()));
        Faces valid = faces(size, homogeneous(Rational.ZERO, generators.lines()), oneWay, settings, patience);
        for (WholeVector equation : valid.equations()) {
            addRow(model, "equation" + (model.rowCount() + 1), equation, true);
        }
        int facets = 0;
        for (WholeVector inequality : valid.inequalities()) {
            // The one ray that may touch no vertex says 1 ≥ 0: it is the facet at infinity.
            if (points.stream().noneMatch(point -> inequality.dot(point).signum() == 0)) continue;
            facets++;
            addRow(model, "facet" + facets, inequality, false);
        }
        return model.build();
    }

    /** The growth of a partial hull may be the answer's own, or only on the way to few facets: there is no telling. */
    private static Faces faces(
            int size, List<WholeVector> lines, List<WholeVector> oneWay, Settings settings, int patience) {
        Solves solves = new Solves(settings.withPrecision(Precision.EXACT));
        Optional<Cone> small = Cone.unlessItSwells(patience, size, lines, oneWay, solves.budget());
        if (small.isPresent()) return new Faces(small.get());
        RaySearch search = new RaySearch(size, lines, oneWay, solves);
        return search.rays()
                .map(rays -> new Faces(search.lines(), rays))
                .orElseGet(() -> new Faces(Cone.of(size, lines, oneWay, solves.budget())));
    }

    static List<WholeVector> homogeneous(Rational weight, List<RealVector> vectors) {
        return vectors.stream().map(vector -> WholeVector.of(weight, vector)).toList();
    }

    private static void addRow(BulkBuilder model, String name, WholeVector row, boolean isEquation) {
        BigInteger scale = BigInteger.ONE.shiftLeft(Math.max(0, row.bitLength() - MOST_BITS));
        int index = model.addRow(name);
        Rational side = scaled(row.get(0), scale);
        model.setRowUpper(index, side);
        if (isEquation) model.setRowLower(index, side);
        for (int j = 1; j < row.size(); j++) {
            if (row.get(j).signum() != 0) {
                model.addEntry(index, j - 1, scaled(row.get(j).negate(), scale));
            }
        }
    }

    private static Rational scaled(BigInteger entry, BigInteger scale) {
        if (entry.signum() != 0 && scale.bitLength() - entry.bitLength() > MOST_BITS) {
            throw new LimitException("the numbers of a facet differ by more than the range of doubles");
        }
        return Rational.of(entry, scale);
    }
}
