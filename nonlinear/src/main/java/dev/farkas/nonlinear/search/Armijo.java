package dev.farkas.nonlinear.search;

import dev.farkas.nonlinear.Line;
import dev.farkas.nonlinear.LineSearch;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import java.util.List;

/** Backtracking: the first of the guess and its fractions that gains enough. */
public final class Armijo implements LineSearch {
    private static final Option<Double> GAIN =
            Option.number("armijo.gain", 1e-4, 0, 0.5, "the share of the promised gain that a step must make");
    private static final Option<Double> SHRINK =
            Option.number("armijo.shrink", 0.5, 0.01, 0.9, "the factor by which a rejected step is shortened");
    private static final double SHORTEST = 1e-30;

    private double gain;
    private double shrink;

    @Override
    public String name() {
        return "armijo";
    }

    @Override
    public String description() {
        return "shortens the step until it gains enough";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GAIN, SHRINK);
    }

    @Override
    public void configure(Configuration configuration) {
        gain = configuration.get(GAIN);
        shrink = configuration.get(SHRINK);
    }

    @Override
    public double step(Line line) {
        for (double share = 1; share > SHORTEST; share *= shrink) {
            if (line.gains(share * line.guess(), gain)) return share * line.guess();
        }
        return 0;
    }
}
