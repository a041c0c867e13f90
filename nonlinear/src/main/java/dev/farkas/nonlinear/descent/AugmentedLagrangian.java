package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.nonlinear.Rounds;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.NonlinearSolver;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.plugin.Option;
import dev.farkas.solve.Run;
import java.util.ArrayList;
import java.util.List;

/** The algorithm {@code augmented-lagrangian}, or the method of multipliers. */
public final class AugmentedLagrangian extends NonlinearSolver {
    static final Option<Double> PENALTY =
            Option.number("penalty", 10, 1e-6, 1e12, "the first weight of the squared violations");

    @Override
    public String name() {
        return "augmented-lagrangian";
    }

    @Override
    public String description() {
        return "the method of multipliers, for any constraints; --trace shows the multipliers of each round";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PENALTY, NonlinearOptions.METHOD, NonlinearOptions.LINE_SEARCH, NonlinearOptions.MEMORY);
    }

    @Override
    protected NonlinearCertificate minimise(Tape tape, Referee referee, Run run) {
        List<Rounds.Round> rounds = new ArrayList<>();
        try {
            return new MultiplierMethod(tape, referee, run, rounds).solve();
        } finally {
            run.count("rounds", rounds.size());
            run.attach(new Rounds(rounds));
        }
    }
}
