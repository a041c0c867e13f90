package dev.farkas.duality.polyhedra;

import static dev.farkas.duality.Fixtures.solveExactly;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolyhedronTest {
    private static final Settings DEFAULTS = Settings.defaults();

    /** Tiny entries make most cases degenerate, and many empty, flat or not pointed. */
    private static LinearProgram randomProgram(int seed) {
        Random random = new Random(seed);
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (String name : Generators.numberedNames(1 + random.nextInt(4))) {
            model.addVariable(name, 0, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        for (int rows = random.nextInt(9); rows > 0; rows--) {
            int side = random.nextInt(12) == 0 ? -1 : random.nextInt(3);
            int row = model.addRow("r" + rows, random.nextInt(10) == 0 ? side : NEGATIVE_INFINITY, side);
            for (int j = 0; j < model.variableCount(); j++) model.addEntry(row, j, random.nextInt(3) - 1);
        }
        return model.build();
    }

    private static LinearProgram cube(int dimension) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        Generators.numberedNames(dimension).forEach(name -> model.addVariable(name, 0, 0, 1));
        return model.build();
    }

    @Test
    void generatorsAndEdgesAreThoseThatBruteForceFinds() {
        for (int seed = 0; seed < 400; seed++) {
            LinearProgram program = randomProgram(seed);
            Faces faces = new Faces(program);
            Polyhedron region = Polyhedron.of(program, DEFAULTS);
            Generators found = region.generators();
            assertThat(region.isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(solveExactly(program).status() == Status.INFEASIBLE);
            if (region.isEmpty()) continue;
            assertThat(found.lines()).hasSize(faces.lineCount()).allMatch(faces::isLine);
            assertThat(found.vertices().stream().map(vertex -> faces.tight(vertex, true)))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(faces.minimalFaces());
            assertThat(found.rays().stream().map(ray -> faces.tight(ray, false)))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(faces.extremeDirections());
            for (int v = 0; v < found.vertices().size(); v++) {
                RealVector vertex = found.vertices().get(v);
                assertThat(region.adjacentVertices(v)).isEqualTo(faces.joined(vertex, found.vertices(), true));
                assertThat(region.adjacentRays(v)).isEqualTo(faces.joined(vertex, found.rays(), false));
            }
        }
    }

    @Test
    void bothWaysToTheFacetsGiveTheSameRegionWithNoRedundantRow() {
        for (int seed = 0; seed < 120; seed++) {
            LinearProgram program = randomProgram(seed);
            Polyhedron region = Polyhedron.of(program, DEFAULTS);
            for (int patience : new int[] {-1, Integer.MAX_VALUE}) {
                LinearProgram hull = Hull.of(region.generators(), DEFAULTS, patience);
                Generators again = Polyhedron.of(hull, DEFAULTS).generators();
                assertThat(again)
                        .as("seed %d", seed)
                        .hasToString(region.generators().toString());
                if (region.isEmpty()) continue;
                assertThat(new Faces(program).holds(again) && new Faces(hull).holds(region.generators()))
                        .isTrue();
                assertThat(IntStream.range(0, hull.rowCount()).filter(hull.rowLower()::isFinite))
                        .hasSize(program.variableCount() - region.dimension());
                for (int i = 0; i < hull.rowCount(); i++) {
                    BulkBuilder looser = hull.toBuilder().setRowUpper(i, POSITIVE_INFINITY);
                    assertThat(new Faces(hull)
                                    .holds(Polyhedron.of(looser.build(), DEFAULTS)
                                            .generators()))
                            .isFalse();
                }
            }
        }
    }

    @Test
    void pointsInsideAHullAndRepeatedOnesChangeNothing() {
        List<RealVector> points =
                new ArrayList<>(Polyhedron.of(cube(3), DEFAULTS).generators().vertices());
        points.addAll(List.of(points.get(0), RealVector.of(0.5, 0.5, 0.5), RealVector.of(0.5, 0, 0)));
        Generators cloud = new Generators(Generators.numberedNames(3), points, List.of(), List.of());
        assertThat(Hull.of(cloud, DEFAULTS).rowCount()).isEqualTo(6);
        assertThat(Hull.of(cloud, DEFAULTS, -1).rowCount()).isEqualTo(6);
    }

    @Test
    void aFacetPastTheRangeOfDoublesIsScaledIntoIt() {
        Rational huge = Rational.parse("1e200");
        List<RealVector> ends = List.of(
                RealVector.ofExact(huge, Rational.ZERO), RealVector.ofExact(Rational.ZERO, huge.add(Rational.ONE)));
        Generators segment = new Generators(Generators.numberedNames(2), ends, List.of(), List.of());
        assertThat(Polyhedron.of(Hull.of(segment, DEFAULTS), DEFAULTS)
                        .generators()
                        .vertices())
                .containsExactlyInAnyOrderElementsOf(ends);
    }

    @Test
    void aCubeIsBoundedAndSimple() {
        Polyhedron cube = Polyhedron.of(cube(7), DEFAULTS);
        assertThat(cube.generators().vertices()).hasSize(128);
        assertThat(cube.isBounded() && cube.isPointed()).isTrue();
        assertThat(cube.dimension()).isEqualTo(7);
        assertThat(cube.adjacentVertices(100)).hasSize(7);
    }

    @Test
    void growthEndsAtALimit() {
        assertThatThrownBy(() -> Polyhedron.of(cube(40), DEFAULTS.withTimeLimit(Duration.ZERO)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("time limit");
        assertThatThrownBy(() -> Polyhedron.of(cube(5000), DEFAULTS))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("256 MB");
    }
}
