package dev.farkas.integer.search;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Terms;
import java.util.stream.IntStream;

/**
 * The objective that a point must not exceed to be of use. Where all costs are multiples of one step, and on integral
 * variables, the next better point is a whole step below the incumbent, and a bound can be rounded up to a step.
 */
final class Cutoff {
    /** Without a step, objectives that differ by less than this share of max(1, their size) count as equal. */
    private static final double TIE = 1e-9;
    /** Whole objectives stay apart, though, for as long as doubles can tell. */
    private static final double WIDEST_TIE = 0.25;

    private final Incumbent incumbent;
    private final double offset;
    private final double step;
    private double best = Double.POSITIVE_INFINITY;
    private double value = Double.POSITIVE_INFINITY;

    Cutoff(Mip mip, Incumbent incumbent, boolean useSteps) {
        this.incumbent = incumbent;
        offset = mip.offset();
        Terms costs = mip.objectiveTerms();
        boolean integral = IntStream.range(0, costs.size()).allMatch(k -> mip.isIntegral(costs.index(k)));
        step = useSteps && integral ? Numbers.commonUnit(costs) : 0;
    }

    double value() {
        if (incumbent.objective() < best) {
            best = incumbent.objective();
            value = showsSteps(best) ? roundUp(best) - step + margin(best) : best - tie(best);
        }
        return value;
    }

    /** Returns the least objective that a point can have if a relaxation has shown this bound. */
    double roundUp(double bound) {
        if (!showsSteps(bound)) return bound;
        return offset + step * Math.ceil((bound - margin(bound) - offset) / step);
    }

    /** Returns how far above a step the objective of a relaxation may be from rounding alone. */
    private double margin(double objective) {
        return Math.min(1e-4 * Math.min(step, 1) + TIE * Math.abs(objective), step / 2);
    }

    private static double tie(double objective) {
        double size = Math.max(1, Math.abs(objective));
        return Math.max(Math.min(TIE * size, WIDEST_TIE), Numbers.ROUNDING * size);
    }

    private boolean showsSteps(double objective) {
        return step > Numbers.ROUNDING * Math.abs(objective);
    }
}
