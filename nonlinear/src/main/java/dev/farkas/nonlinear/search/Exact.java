package dev.farkas.nonlinear.search;

import dev.farkas.nonlinear.Line;
import dev.farkas.nonlinear.LineSearch;

/** A local minimum along the line. */
public final class Exact implements LineSearch {
    private static final double SLOPE_LEFT = 1e-10;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "goes to a minimum along the line";
    }

    @Override
    public double step(Line line) {
        return Bracket.search(line, 0, SLOPE_LEFT);
    }
}
