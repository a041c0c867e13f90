package dev.farkas.simplex.solver;

import dev.farkas.plugin.Configuration;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.dualise.DualProgram;
import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import dev.farkas.solve.Run;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The two faster ways for the dual method to reach a program's last basis: through its {@link DualProgram}, and in a
 * {@link Race}. Either gives only a basis. The verdict is then reached from it as from any other, so nothing rests on
 * them.
 *
 * @param basis null if neither way applies
 * @param method the method that suits the basis
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record HeadStart(Status @Nullable [] basis, Method method) {
    /** With fewer non-zeros a solve is over about as soon as a second thread is under way. */
    private static final int LEAST_ENTRIES_TO_RACE = 5000;

    /**
     * Finds one. The listener hears of the engine on this thread, and of the way from its solutions to the program's.
     */
    static HeadStart of(Lp lp, Method method, Run run, BiConsumer<Simplex, UnaryOperator<Solution>> listener) {
        if (method != Method.DUAL) return new HeadStart(null, method);
        DualProgram dual = chooseDual(lp, run.configuration());
        boolean racing = run.threads() > 1
                && lp.columns.entryCount() >= LEAST_ENTRIES_TO_RACE
                && run.configuration().chosenParts().isEmpty()
                && !run.isTracing()
                && run.fallBack("a race with the primal method");
        if (dual == null && !racing) return new HeadStart(null, method);
        if (dual != null) run.count("dualised", 1);
        Lp chosen = dual == null ? lp : dual.build();
        UnaryOperator<Solution> back = dual == null ? UnaryOperator.identity() : dual::primalBasis;
        Race.Winner last;
        if (racing) {
            last = new Race(run, (own, fork) -> {
                        Simplex simplex = coldEngine(chosen, own, fork);
                        if (own == method) listener.accept(simplex, back);
                        return simplex;
                    })
                    .run();
            run.count("races_won_by_primal", last.method() == Method.PRIMAL ? 1 : 0);
        } else {
            last = new Race.Winner(method, coldEngine(chosen, method, run));
            listener.accept(last.simplex(), back);
            last.simplex().solve(method, Tolerances.STANDARD, Long.MAX_VALUE);
        }
        return new HeadStart(
                back.apply(last.simplex().interruptedSolution()).status, dual == null ? last.method() : method);
    }

    private static @Nullable DualProgram chooseDual(Lp lp, Configuration options) {
        return switch (options.get(SimplexOptions.DUALISE)) {
            case ON -> DualProgram.of(lp);
            case AUTO -> options.get(SimplexOptions.PRESOLVE) ? DualProgram.ifSmaller(lp) : null;
            case OFF -> null;
        };
    }

    private static Simplex coldEngine(Lp lp, Method method, Run run) {
        Simplex simplex = new Simplex(lp, run.configuration().get(SimplexOptions.SCALING), run);
        if (run.configuration().get(SimplexOptions.CRASH)) simplex.crash(method);
        return simplex;
    }
}
