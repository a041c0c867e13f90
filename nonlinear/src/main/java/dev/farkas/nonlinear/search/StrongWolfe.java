package dev.farkas.nonlinear.search;

import dev.farkas.nonlinear.Line;
import dev.farkas.nonlinear.LineSearch;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import java.util.List;

/** A step that gains enough and flattens the slope enough, which keeps a quasi-Newton matrix positive definite. */
public final class StrongWolfe implements LineSearch {
    private static final Option<Double> GAIN =
            Option.number("wolfe.gain", 1e-4, 0, 0.5, "the share of the promised gain that a step must make");
    private static final Option<Double> SLOPE =
            Option.number("wolfe.slope", 0.9, 0, 1, "the share of the slope's size that may be left");

    private double gain;
    private double slope;

    @Override
    public String name() {
        return "wolfe";
    }

    @Override
    public String description() {
        return "meets the strong Wolfe conditions";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GAIN, SLOPE);
    }

    @Override
    public void configure(Configuration configuration) {
        gain = configuration.get(GAIN);
        slope = configuration.get(SLOPE);
    }

    @Override
    public double step(Line line) {
        return Bracket.search(line, gain, slope);
    }
}
