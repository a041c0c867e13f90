package dev.farkas.duality.game;

import dev.farkas.duality.program.Items;
import dev.farkas.game.MatrixGame;
import dev.farkas.game.Strategies;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.util.Arrays;
import java.util.List;

/**
 * The algorithm {@code minimax}. It solves the row player's linear program by the dual simplex method, whose options it
 * takes. The column player's program is the dual of that one, so the duals are the other strategy.
 */
public final class Minimax implements Solver<MatrixGame, Strategies> {
    @Override
    public String name() {
        return "minimax";
    }

    @Override
    public String description() {
        return "a zero-sum game as a linear program, by the dual simplex method";
    }

    @Override
    public List<Option<?>> options() {
        return dualSimplex().options();
    }

    @Override
    public Class<MatrixGame> problemType() {
        return MatrixGame.class;
    }

    @Override
    public Strategies solve(MatrixGame game, Run run) {
        LinearCertificate found = dualSimplex().solve(game.program(), run);
        if (found instanceof LinearCertificate.Feasible) {
            throw new LimitException("a limit was reached before the optimum");
        }
        if (!(found instanceof LinearCertificate.Optimal optimal)) {
            throw new SolveException("rounding made the game's program look " + found.claim() + "; try --exact");
        }
        return new Strategies(
                probabilities(optimal.point(), game.rowNames().size(), 1),
                probabilities(optimal.duals(), game.columnNames().size(), -1));
    }

    /** Rounding can leave a probability just below zero. */
    private static RealVector probabilities(RealVector source, int count, int sign) {
        Rational[] shares = new Rational[count];
        Arrays.setAll(shares, k -> source.signum(k) == sign ? source.exact(k).abs() : Rational.ZERO);
        return Items.vector(shares, source.isExact());
    }

    @SuppressWarnings("unchecked") // the built-in algorithm of that name takes linear programs
    private static Solver<LinearProgram, LinearCertificate> dualSimplex() {
        return Registry.standard().find(Solver.class, "dual").orElseThrow().get();
    }
}
