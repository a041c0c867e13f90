package dev.farkas.simplex.ratiotest;

import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.PrimalRatioTest;

/** The primal long step: one pivot of phase one can make many variables feasible. In phase two it is Harris's test. */
public final class LongStepRatioTest implements PrimalRatioTest {
    private final LongStep longStep = new LongStep();

    @Override
    public String name() {
        return "long-step";
    }

    @Override
    public String description() {
        return "for the primal method: Harris's test, but phase one goes on while the infeasibility falls";
    }

    @Override
    public int choose(Breakpoints points) {
        return longStep.choose(points);
    }
}
