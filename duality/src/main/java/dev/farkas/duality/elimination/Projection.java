package dev.farkas.duality.elimination;

import dev.farkas.duality.elimination.EliminationOptions.Redundancy;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The shadow of a program's feasible set on some of its variables, by Fourier–Motzkin elimination. It is exact. */
public final class Projection {
    private static final Option<Redundancy> REDUNDANCY = EliminationOptions.REDUNDANCY.withDefault("lp");

    private Projection() {}

    /**
     * Returns a program with no objective, whose variables are those kept, in the order given and with no bounds. Its
     * rows have whole coefficients, and none follows from the others. An empty set has the one row 0 ≥ 1.
     *
     * @param settings limits, a listener, and the {@link EliminationOptions}
     * @throws UsageException if a name is unknown or repeated, or the program has integer variables
     * @throws dev.farkas.solve.LimitException if the system grows too far, or a limit is reached
     */
    public static LinearProgram of(LinearProgram program, List<String> keep, Settings settings) {
        Solves.requireContinuous(program);
        List<String> names = program.variableNames();
        BitSet eliminated = new BitSet();
        eliminated.set(0, names.size());
        int[] kept = keep.stream().mapToInt(names::indexOf).toArray();
        for (int k = 0; k < kept.length; k++) {
            if (kept[k] < 0) throw new UsageException("the model has no variable '" + keep.get(k) + "'");
            if (!eliminated.get(kept[k])) throw new UsageException("the variable '" + keep.get(k) + "' is kept twice");
            eliminated.clear(kept[k]);
        }
        Run run = Run.start(
                "a projection", List.of(EliminationOptions.ORDER, REDUNDANCY, EliminationOptions.ROW_LIMIT), settings);
        Allowance allowance = new Allowance(run.configuration().get(EliminationOptions.ROW_LIMIT), run.budget());
        Elimination system = new Elimination(
                LinearSystem.of(program, names.size(), allowance),
                names,
                run.configuration().get(REDUNDANCY),
                allowance,
                run);
        system.eliminate(eliminated);

        Implications tests = new Implications(names, run.budget());
        List<Constraint> rows = system.contradiction().isEmpty() && tests.areFeasible(system.constraints())
                ? new RedundantRows(names, run.budget()).irredundant(system.constraints())
                : List.of(new Constraint(system.origin(), Rational.ONE, false, Derivation.NO_ROW));
        rows = withoutImpliedEquations(rows, tests);
        return LinearSystem.toBuilder(rows.stream().map(Projection::whole).toList(), kept, names)
                .setName(program.name())
                .build();
    }

    /** An equation follows from the others if both of its inequalities do. */
    private static List<Constraint> withoutImpliedEquations(List<Constraint> constraints, Implications tests) {
        List<Constraint> kept = new ArrayList<>(constraints);
        for (int k = kept.size() - 1; k >= 0; k--) {
            if (!kept.get(k).isEquation) continue;
            Constraint equation = kept.remove(k);
            if (!tests.holds(kept, equation) || !tests.holds(kept, scaled(equation, Rational.of(-1)))) {
                kept.add(k, equation);
            }
        }
        return kept;
    }

    /** Scales a constraint to the smallest whole numbers. */
    private static Constraint whole(Constraint constraint) {
        BigInteger multiple = constraint.side.denominator();
        BigInteger divisor = constraint.side.numerator().abs();
        for (Rational value : constraint.coefficients) {
            multiple =
                    multiple.multiply(Rational.of(multiple, value.denominator()).denominator());
            divisor = divisor.gcd(value.numerator());
        }
        return scaled(constraint, Rational.of(multiple, divisor));
    }

    private static Constraint scaled(Constraint constraint, Rational factor) {
        Rational[] coefficients =
                Arrays.stream(constraint.coefficients).map(factor::multiply).toArray(Rational[]::new);
        return new Constraint(coefficients, constraint.side.multiply(factor), constraint.isEquation, Derivation.NO_ROW);
    }
}
