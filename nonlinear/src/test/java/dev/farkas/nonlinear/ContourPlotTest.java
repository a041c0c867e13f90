package dev.farkas.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Term;
import dev.farkas.nonlinear.inspection.ContourPlot;
import dev.farkas.picture.geometry.Diagram;
import dev.farkas.picture.geometry.Diagram.Point;
import dev.farkas.picture.geometry.Diagram.Role;
import dev.farkas.solve.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContourPlotTest {
    @Test
    void aRingHasItsAreaAndItsCurvesLieOnTheirLevels() {
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        Term x = builder.variable("x").startingAt(0.4);
        Term y = builder.variable("y").startingAt(0.1);
        builder.row("ring", x.square().plus(y.square())).between(0.04, 0.25);
        builder.maximize(x);
        Diagram diagram = (Diagram) ContourPlot.picture(builder.build(), Settings.defaults());

        List<Point> region = diagram.marksOf(Role.REGION).get(0).points();
        double area = 0;
        for (int k = 1; k < region.size(); k++) {
            area += (region.get(k - 1).x() * region.get(k).y()
                            - region.get(k).x() * region.get(k - 1).y())
                    / 2;
        }
        assertThat(area).isCloseTo(Math.PI * 0.21, within(0.005));
        assertThat(diagram.marksOf(Role.BOUNDARY))
                .hasSize(2)
                .allSatisfy(mark -> assertThat(mark.points())
                        .isNotEmpty()
                        .allMatch(point -> Math.abs(Math.hypot(point.x(), point.y())
                                        - (mark.detail().contains("≥") ? 0.2 : 0.5))
                                < 1e-3));
        assertThat(diagram.marksOf(Role.LEVEL_CURVE))
                .isNotEmpty()
                .allSatisfy(mark ->
                        assertThat(mark.points().get(0).x()).isCloseTo(Double.parseDouble(mark.label()), within(1e-6)));
        assertThat(diagram.caption()).contains("optimal at (0.5, 0)");
    }

    @Test
    void moreVariablesAreRefused() {
        assertThatThrownBy(() -> ContourPlot.picture(Published.WOOD.program(), Settings.defaults()))
                .hasMessageContaining("needs 2 variables");
    }
}
