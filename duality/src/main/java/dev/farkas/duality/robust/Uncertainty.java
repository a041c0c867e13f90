package dev.farkas.duality.robust;

import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The ways in which the coefficients of one row, or of the objective, may differ from their nominal values. Every kind
 * is held as a polyhedron of factors, each of which moves one coefficient in proportion.
 */
public final class Uncertainty {
    /** One unit of a factor adds an amount to the coefficient of a variable. */
    record Effect(int factor, int variable, Rational amount) {}

    final LinearProgram factors;
    final List<Effect> effects;
    final int variableCount;

    private Uncertainty(BulkBuilder factors, List<Effect> effects, int variableCount) {
        this.factors = factors.setSense(Sense.MAXIMIZE).setConstant(0).build();
        this.effects = List.copyOf(effects);
        this.variableCount = variableCount;
    }

    /** Each coefficient may be off by up to its deviation, either way, whatever the others do (Soyster). */
    public static Uncertainty interval(RealVector deviations) {
        BulkBuilder box = LinearProgram.bulkBuilder();
        List<Effect> effects = new ArrayList<>();
        for (int j : uncertain(deviations)) {
            effects.add(new Effect(box.addVariable("shift" + j, 0, -1, 1), j, deviations.exact(j)));
        }
        return new Uncertainty(box, effects, deviations.size());
    }

    /**
     * Each coefficient may be off by a share of its deviation, and the shares add up to at most a budget (Bertsimas and
     * Sim). So a budget of 2 lets any two coefficients be at their worst.
     */
    public static Uncertainty budgeted(RealVector deviations, double budget) {
        if (!(budget >= 0)) throw new IllegalArgumentException("a budget cannot be " + budget);
        BulkBuilder shares = LinearProgram.bulkBuilder();
        int total = shares.addRow("budget", Double.NEGATIVE_INFINITY, budget);
        List<Effect> effects = new ArrayList<>();
        for (int j : uncertain(deviations)) {
            for (int way = -1; way <= 1; way += 2) {
                int share = shares.addVariable((way > 0 ? "up" : "down") + j, 0, 0, 1);
                shares.addEntry(total, share, 1);
                effects.add(new Effect(share, j, deviations.exact(j).multiply(Rational.of(way))));
            }
        }
        return new Uncertainty(shares, effects, deviations.size());
    }

    /**
     * The changes of the coefficients may be any feasible point of a linear program, whose objective is ignored.
     *
     * @param nominal the program whose coefficients change
     * @param changes a variable of this that has the name of a nominal one is the change of that one's coefficient;
     *     others only help to describe the set
     */
    public static Uncertainty polyhedral(LinearProgram nominal, LinearProgram changes) {
        Solves.requireContinuous(changes);
        Map<String, Integer> places = new HashMap<>();
        for (String name : nominal.variableNames()) places.put(name, places.size());
        BulkBuilder set = changes.toBuilder();
        List<Effect> effects = new ArrayList<>();
        for (int factor = 0; factor < changes.variableCount(); factor++) {
            set.setCost(factor, 0);
            Integer variable = places.get(changes.variableNames().get(factor));
            if (variable != null) effects.add(new Effect(factor, variable, Rational.ONE));
        }
        if (effects.isEmpty()) {
            throw new IllegalArgumentException("no variable of the set has the name of one of the program");
        }
        return new Uncertainty(set, effects, nominal.variableCount());
    }

    private static int[] uncertain(RealVector deviations) {
        if (Arrays.stream(deviations.toArray()).anyMatch(value -> !(value >= 0 && Double.isFinite(value)))) {
            throw new IllegalArgumentException("a deviation must be finite and not negative");
        }
        return IntStream.range(0, deviations.size())
                .filter(j -> deviations.signum(j) != 0)
                .toArray();
    }
}
