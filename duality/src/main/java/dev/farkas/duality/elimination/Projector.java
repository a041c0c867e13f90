package dev.farkas.duality.elimination;

import dev.farkas.duality.EliminationOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.solve.Run;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Eliminates some variables, and leaves an irredundant system in whole numbers on the others. */
public final class Projector {
    private Projector() {}

    public static LinearProgram project(LinearProgram program, int[] kept, BitSet eliminated, Run run) {
        List<String> names = program.variableNames();
        Allowance allowance = new Allowance(run.configuration().get(EliminationOptions.ROW_LIMIT), run.budget());
        Elimination system = new Elimination(
                LinearSystem.of(program, names.size(), allowance),
                names,
                run.configuration().get(EliminationOptions.REDUNDANCY),
                allowance,
                run);
        system.eliminate(eliminated);

        Implications tests = new Implications(names, run.budget());
        List<Constraint> rows = system.contradiction().isEmpty() && tests.areFeasible(system.constraints())
                ? new RedundantRows(names, run.budget()).irredundant(system.constraints())
                : List.of(new Constraint(system.origin(), Rational.ONE, false, Derivation.NO_ROW));
        rows = withoutImpliedEquations(rows, tests);
        return LinearSystem.toBuilder(rows.stream().map(Projector::whole).toList(), kept, names)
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
