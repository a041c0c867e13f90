package dev.farkas.integer.solver;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.search.Job;
import dev.farkas.integer.search.NoLazyConstraints;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.Run;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The two tree searches are one algorithm with two sets of defaults. */
abstract class TreeSolver extends IntegerSolver {
    /** Returns the options, with the defaults of {@code branch-and-cut} unless a map of keys gives others. */
    static List<Option<?>> optionsWith(Map<String, String> defaults) {
        Stream<Option<?>> own = Stream.of(
                IntegerOptions.BRANCHING,
                IntegerOptions.NODE_SELECTION,
                IntegerOptions.PRESOLVE,
                IntegerOptions.CUTS,
                IntegerOptions.CUT_SELECTION,
                IntegerOptions.HEURISTICS,
                IntegerOptions.LAZY_CONSTRAINTS,
                IntegerOptions.PROPAGATION,
                IntegerOptions.CONFLICTS,
                IntegerOptions.REDUCED_COST_FIXING,
                IntegerOptions.INTEGRAL_OBJECTIVE,
                IntegerOptions.RESTARTS,
                IntegerOptions.SYMMETRY,
                IntegerOptions.GAP,
                IntegerOptions.NODE_LIMIT,
                IntegerOptions.PROOF);
        return Stream.<Option<?>>concat(
                        own.map(option ->
                                option.withDefault(defaults.getOrDefault(option.key(), option.defaultText()))),
                        InnerSimplex.options().stream())
                .toList();
    }

    @Override
    public final Optional<String> whyNot(String key) {
        boolean ofSimplex = options().stream().noneMatch(option -> option.key().equals(key))
                && options().stream().anyMatch(option -> option.key().equals(InnerSimplex.SCOPE + "." + key));
        return ofSimplex
                ? Optional.of("for the simplex method inside it, write " + InnerSimplex.SCOPE + "." + key)
                : Optional.empty();
    }

    @Override
    public final LinearCertificate solve(LinearProgram program, Run run) {
        if (NoLazyConstraints.isReplaced(run.configuration()) && program.integerCount() == 0) {
            throw new UsageException("lazy constraints need a program with at least one integer variable");
        }
        if (proves(run) && program.integerCount() > 0) ProvedSolve.vet(run.configuration());
        return super.solve(program, run);
    }

    @Override
    protected final Optional<LinearCertificate> search(LinearProgram program, Run run) {
        if (proves(run)) return ProvedSolve.search(program, run);
        return Job.solve(program, run).map(found -> SecondOpinion.on(found, program, run));
    }
}
