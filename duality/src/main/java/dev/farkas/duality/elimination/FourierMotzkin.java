package dev.farkas.duality.elimination;

import dev.farkas.duality.EliminationOptions;
import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The algorithm {@code fourier-motzkin}, in rationals. A new variable z bounds the objective, and all the others are
 * eliminated. A contradiction on the way is a Farkas proof. Otherwise the greatest lower bound on z is the optimum, and
 * the way that it was made gives the duals; with no such bound the program is unbounded.
 *
 * <p>The number of rows can grow exponentially with the number of variables, so this is for small programs.
 */
public final class FourierMotzkin implements Solver<LinearProgram, LinearCertificate> {
    /** Creates the solver, for {@code Settings.withAlgorithm}. */
    public FourierMotzkin() {}

    @Override
    public String name() {
        return "fourier-motzkin";
    }

    @Override
    public String description() {
        return "Fourier-Motzkin elimination in rationals, for small models";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(EliminationOptions.ORDER, EliminationOptions.REDUNDANCY, EliminationOptions.ROW_LIMIT);
    }

    @Override
    public Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    @Override
    public LinearCertificate solve(LinearProgram program, Run run) {
        Solves.requireContinuous(program);
        Optional<LinearCertificate> crossed = crossedBounds(program);
        if (crossed.isPresent()) return crossed.get();
        int z = program.variableCount();
        Elimination system = withObjective(program, run);
        BitSet variables = new BitSet();
        variables.set(0, z);
        system.eliminate(variables);

        Constraint contradiction = system.contradiction().orElse(null);
        if (contradiction != null) {
            return new LinearCertificate.Infeasible(
                    multipliers(contradiction, Rational.of(contradiction.side.signum()), program));
        }
        // Since z only bounds the objective from above, every row that is left is a lower bound on it.
        Constraint best = system.constraints().stream()
                .max(Comparator.comparing(row -> row.side.divide(row.coefficients[z])))
                .orElse(null);
        if (best == null) {
            return new LinearCertificate.Unbounded(
                    extended(system, Rational.ZERO, false), extended(system, Rational.of(-1), true));
        }
        return new LinearCertificate.Optimal(
                extended(system, best.side.divide(best.coefficients[z]), false),
                multipliers(best, Rational.of(program.sense().sign()).divide(best.coefficients[z]), program));
    }

    /** Adds {@code z ≥ c·x} for the objective to be minimised. */
    private static Elimination withObjective(LinearProgram program, Run run) {
        int z = program.variableCount();
        Allowance allowance = new Allowance(run.configuration().get(EliminationOptions.ROW_LIMIT), run.budget());
        List<Constraint> constraints = LinearSystem.of(program, z + 1, allowance);
        Rational[] objective = new Rational[z + 1];
        Arrays.setAll(
                objective,
                j -> j == z
                        ? Rational.ONE
                        : program.costs()
                                .exact(j)
                                .multiply(Rational.of(-program.sense().sign())));
        constraints.add(new Constraint(objective, Rational.ZERO, false, Derivation.NO_ROW));
        List<String> names = new ArrayList<>(program.variableNames());
        String name = "z";
        while (names.contains(name)) name += "'";
        names.add(name);
        return new Elimination(
                constraints, names, run.configuration().get(EliminationOptions.REDUNDANCY), allowance, run);
    }

    private static RealVector extended(Elimination system, Rational z, boolean homogeneous) {
        Rational[] point = system.origin();
        point[point.length - 1] = z;
        system.extend(point, homogeneous);
        return RealVector.ofExact(Arrays.copyOf(point, point.length - 1));
    }

    private static RealVector multipliers(Constraint constraint, Rational factor, LinearProgram program) {
        return RealVector.ofExact(constraint.derivation.multipliers(factor, program.rowCount()));
    }

    /** One multiplier for a row cannot take both of its sides, so a crossing is a certificate of its own. */
    private static Optional<LinearCertificate> crossedBounds(LinearProgram program) {
        Items items = new Items(program);
        for (int item = 0; item < items.count(); item++) {
            Rational lower = items.bound(item, -1);
            Rational upper = items.bound(item, 1);
            if (lower != null && upper != null && lower.compareTo(upper) > 0) {
                return Optional.of(new LinearCertificate.CrossedBounds(items.isRow(item), items.index(item)));
            }
        }
        return Optional.empty();
    }
}
