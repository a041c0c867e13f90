package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.engine.Method;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the two sparse algorithms share: most options, and the {@link Pipeline}. */
abstract class SparseSolver extends LinearSolver {
    private final Method method;

    SparseSolver(Method method) {
        this.method = method;
    }

    static List<Option<?>> withSharedOptions(Option<?>... own) {
        List<Option<?>> shared = List.of(
                SimplexOptions.FACTORISATION,
                SimplexOptions.PRESOLVE,
                SimplexOptions.SCALING,
                SimplexOptions.CRASH,
                SimplexOptions.SAFEGUARDS,
                SimplexOptions.PERTURBATION,
                SimplexOptions.SHIFTING,
                SimplexOptions.STALL_SWITCH);
        return Stream.concat(Arrays.stream(own), shared.stream()).toList();
    }

    @Override
    public final Optional<String> whyNot(String key) {
        return key.equals("start")
                ? Optional.of("its phase one needs no artificial variables; try tableau")
                : Optional.empty();
    }

    @Override
    final LinearCertificate solveVetted(LinearProgram program, Run run) {
        Pipeline pipeline = new Pipeline(program, method, run);
        try {
            return pipeline.solve();
        } finally {
            pipeline.removed().ifPresent(removed -> removed.book(run));
        }
    }
}
