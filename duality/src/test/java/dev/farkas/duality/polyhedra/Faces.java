package dev.farkas.duality.polyhedra;

import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The small faces of Ax ≤ b, with free variables, by Gaussian elimination on every subset of the rows. A face is known
 * by its tight rows, as the bits of an int.
 */
final class Faces {
    private static final int OUTSIDE = -1;

    private final LinearProgram program;
    private final int width;
    private final int all;

    Faces(LinearProgram program) {
        this.program = program;
        width = program.variableCount();
        all = (1 << program.rowCount()) - 1;
    }

    int lineCount() {
        return width - reduced(all).size();
    }

    boolean isLine(RealVector direction) {
        return tight(direction, false) == all;
    }

    boolean holds(Generators generators) {
        return generators.vertices().stream().allMatch(vertex -> tight(vertex, true) != OUTSIDE)
                && generators.rays().stream().allMatch(ray -> tight(ray, false) != OUTSIDE)
                && generators.lines().stream().allMatch(this::isLine);
    }

    int tight(RealVector vector, boolean isPoint) {
        int tight = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            Rational slack = isPoint ? program.rowUpper().exact(i) : Rational.ZERO;
            for (int j = 0; j < width; j++) {
                slack = slack.subtract(program.entry(i, j).multiply(vector.exact(j)));
            }
            if (slack.isZero()) {
                tight |= 1 << i;
            } else if (slack.signum() < 0 || program.rowLower().isFinite(i)) {
                return OUTSIDE;
            }
        }
        return tight;
    }

    Set<Integer> minimalFaces() {
        Set<Integer> faces = new HashSet<>();
        for (List<Rational[]> rows : subsetsOfRank(width - lineCount())) {
            Rational[] point = zeros();
            for (Rational[] row : rows) point[lead(row)] = row[width];
            faces.add(tight(RealVector.ofExact(point), true));
        }
        faces.remove(OUTSIDE);
        return faces;
    }

    Set<Integer> extremeDirections() {
        Set<Integer> faces = new HashSet<>();
        for (List<Rational[]> rows : subsetsOfRank(width - lineCount() - 1)) {
            for (int k = 0; k < 2 * width; k++) {
                Rational[] direction = zeros();
                Rational step = Rational.of(k % 2 == 0 ? 1 : -1);
                direction[k / 2] = step;
                for (Rational[] row : rows) {
                    direction[lead(row)] = direction[lead(row)].subtract(row[k / 2].multiply(step));
                }
                faces.add(tight(RealVector.ofExact(direction), false));
            }
        }
        faces.removeAll(List.of(OUTSIDE, all));
        return faces;
    }

    /** Returns the places of the vertices or rays that span an edge with a vertex. */
    List<Integer> joined(RealVector vertex, List<RealVector> others, boolean arePoints) {
        return IntStream.range(0, others.size())
                .filter(k -> reduced(tight(vertex, true) & tight(others.get(k), arePoints))
                                .size()
                        == width - lineCount() - 1)
                .boxed()
                .toList();
    }

    private List<List<Rational[]>> subsetsOfRank(int rank) {
        return IntStream.rangeClosed(0, all)
                .filter(subset -> Integer.bitCount(subset) == rank)
                .mapToObj(this::reduced)
                .filter(rows -> rows.size() == rank)
                .toList();
    }

    /** Returns the independent ones of some rows, with their sides, in reduced echelon form. */
    private List<Rational[]> reduced(int subset) {
        List<Rational[]> rows = new ArrayList<>();
        for (int i : IntStream.range(0, program.rowCount())
                .filter(row -> (subset >> row & 1) == 1)
                .toArray()) {
            Rational[] row = new Rational[width + 1];
            Arrays.setAll(
                    row,
                    j -> j < width ? program.entry(i, j) : program.rowUpper().exact(i));
            rows.forEach(earlier -> eliminate(row, earlier));
            if (lead(row) == width) continue;
            Rational pivot = row[lead(row)];
            Arrays.setAll(row, j -> row[j].divide(pivot));
            rows.forEach(earlier -> eliminate(earlier, row));
            rows.add(row);
        }
        return rows;
    }

    private void eliminate(Rational[] row, Rational[] by) {
        Rational factor = row[lead(by)];
        Arrays.setAll(row, j -> row[j].subtract(factor.multiply(by[j])));
    }

    private int lead(Rational[] row) {
        return IntStream.range(0, width)
                .filter(j -> !row[j].isZero())
                .findFirst()
                .orElse(width);
    }

    private Rational[] zeros() {
        Rational[] zeros = new Rational[width];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }
}
