package dev.farkas.duality.plot;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.duality.Fixtures;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.picture.geometry.Diagram;
import dev.farkas.picture.geometry.Diagram.Mark;
import dev.farkas.picture.geometry.Diagram.Point;
import dev.farkas.picture.geometry.Diagram.Role;
import dev.farkas.problem.Status;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicalMethodTest {
    private static final Settings TEXTBOOK = Settings.defaults().withAlgorithm("tableau");

    private static List<Point> points(Diagram diagram, Role role) {
        return diagram.marksOf(role).stream()
                .flatMap(mark -> mark.points().stream())
                .toList();
    }

    @Test
    void dantzigsRuleGoesAlongTheDearerAxisAndThenToTheOptimum() {
        Diagram diagram = (Diagram) GraphicalMethod.picture(Fixtures.prices(), TEXTBOOK);
        Point origin = new Point(0, 0);
        Point corner = new Point(10.0 / 3, 0);
        Point best = new Point(2.5, 2.5);
        assertThat(points(diagram, Role.STEP)).containsExactly(origin, corner, corner, best);
        assertThat(points(diagram, Role.REGION)).containsExactlyInAnyOrder(origin, corner, best, new Point(0, 3.75));
        assertThat(diagram.caption()).isEqualTo("The optimum is 20, at (2.5, 2.5).");
        assertThat(diagram.marksOf(Role.INEQUALITY))
                .extracting(Mark::detail)
                .containsExactly("a: 2 p1 + 4 p2 ≤ 15", "b: 3 p1 + p2 ≤ 10", "loose: p1 + p2 ≤ 9", "p1 ≥ 0", "p2 ≥ 0");
    }

    @Test
    void aHugeBoundDoesNotShrinkTheOptimumToASpeck() {
        BulkBuilder model = Fixtures.prices().toBuilder().setLower(1, -1e6).setRowUpper(2, POSITIVE_INFINITY);
        assertThat(((Diagram) GraphicalMethod.picture(model.build(), TEXTBOOK))
                        .vertical()
                        .from())
                .isGreaterThan(-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"revised", "dual", "tableau"})
    void everyOutcomeIsDrawnWithinTheAxes(String algorithm) {
        for (int seed = 0; seed < 150; seed++) {
            LinearProgram program = randomProgram(new Random(seed));
            Status status = Fixtures.solveExactly(program).status();
            Diagram diagram = (Diagram)
                    GraphicalMethod.picture(program, Settings.defaults().withAlgorithm(algorithm));
            assertThat(points(diagram, Role.REGION).isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(status == Status.INFEASIBLE);
            assertThat(points(diagram, Role.OPTIMUM)).hasSize(status == Status.OPTIMAL ? 1 : 0);
            assertThat(points(diagram, Role.RAY)).hasSize(status == Status.UNBOUNDED ? 2 : 0);
            for (Point point : diagram.marks().stream()
                    .flatMap(mark -> mark.points().stream())
                    .toList()) {
                assertThat(point.x())
                        .isBetween(
                                diagram.horizontal().from(),
                                diagram.horizontal().to());
                assertThat(point.y())
                        .isBetween(diagram.vertical().from(), diagram.vertical().to());
            }
        }
    }

    private static LinearProgram randomProgram(Random random) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (String name : List.of("x", "y")) {
            double upper = random.nextInt(3) == 0 ? random.nextInt(5) - 1 : POSITIVE_INFINITY;
            model.addVariable(name, random.nextInt(5) - 2, random.nextBoolean() ? 0 : NEGATIVE_INFINITY, upper);
        }
        for (int rows = random.nextInt(5); rows > 0; rows--) {
            int side = random.nextInt(7) - 2;
            int row = model.addRow(
                    "r" + rows, random.nextInt(4) == 0 ? side - random.nextInt(3) : NEGATIVE_INFINITY, side);
            model.addEntry(row, 0, random.nextInt(5) - 2).addEntry(row, 1, random.nextInt(5) - 2);
        }
        return model.build();
    }
}
