package dev.farkas.duality.plot;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.picture.geometry.Diagram.Mark;
import dev.farkas.picture.geometry.Diagram.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines on which the objective takes round values, and its optimal one. */
final class Contours {
    private static final int MOST = 12;

    private Contours() {}

    static List<Mark> of(LinearProgram program, Window window, @Nullable Rational best) {
        Pair costs = Pair.of(program.costs());
        List<Mark> marks = new ArrayList<>();
        if (costs.isZero()) return marks;
        List<Rational> values = window.corners().stream()
                .map(costs::dot)
                .map(program.constant()::add)
                .toList();
        Rational lowest = Collections.min(values);
        Rational highest = Collections.max(values);
        Rational gap = roundedUp(highest.subtract(lowest).divide(Rational.of(MOST)));
        Rational gaps = lowest.divide(gap);
        Rational first = gap.multiply(Rational.of(gaps.numerator().divide(gaps.denominator())));
        for (Rational value = first; value.compareTo(highest) < 0; value = value.add(gap)) {
            boolean crowdsBest = best != null
                    && value.subtract(best).abs().multiply(Rational.of(3)).compareTo(gap) < 0;
            if (!crowdsBest) marks.add(mark(Role.CONTOUR, value, program, window));
        }
        if (best != null) marks.add(mark(Role.BEST_CONTOUR, best, program, window));
        return marks;
    }

    private static Mark mark(Role role, Rational value, LinearProgram program, Window window) {
        HalfPlane level = new HalfPlane(Pair.of(program.costs()), value.subtract(program.constant()));
        return new Mark(
                role,
                window.edge(level).stream().map(Pair::rounded).toList(),
                Formulas.number(value),
                "contours of the objective");
    }

    /** Returns the next of 1, 2, 5, 10, 20 and so on. */
    private static Rational roundedUp(Rational value) {
        BigDecimal oneDigit = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(1, RoundingMode.UP));
        int digit = oneDigit.unscaledValue().intValueExact();
        return Rational.of(BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, oneDigit.scale()));
    }
}
