package dev.farkas.nonlinear.verdict;

import dev.farkas.solve.SolveException;

/** The failure of a method whose iterates or objective have left every sensible size behind. */
public final class Divergence extends SolveException {
    private static final long serialVersionUID = 1;

    Divergence() {
        super("the iterates diverge, so the program may be unbounded");
    }
}
