package dev.farkas.simplex.ratiotest;

import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.DualRatioTest;

/** The dual long step: a variable with two bounds stays dual feasible past its breakpoint by moving to the other. */
public final class BoundFlippingRatioTest implements DualRatioTest {
    private final LongStep longStep = new LongStep();

    @Override
    public String name() {
        return "bound-flipping";
    }

    @Override
    public String description() {
        return "for the dual method: Harris's test after flipping bounded variables for as long as that pays";
    }

    @Override
    public int choose(Breakpoints points) {
        return longStep.choose(points);
    }
}
