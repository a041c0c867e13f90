package dev.farkas.experiments.stress;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Registry;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;
import dev.farkas.simplex.part.Pivot;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.function.Function;

/** Plug-ins with the mistakes that stress is there to find. */
final class BrokenParts {
    private BrokenParts() {}

    /** Takes the first eligible row, and does something else at its third pivot. */
    static Settings atThirdPivot(Runnable mistake) {
        Registry registry = Registry.standard().with(() -> new DualPricing() {
            private int pivots;

            @Override
            public String name() {
                return "broken";
            }

            @Override
            public int chooseLeaving(DualView view) {
                for (int row = 0; row < view.rowCount(); row++) {
                    if (view.isEligible(row)) return row;
                }
                return NONE;
            }

            @Override
            public void pivoting(DualView view, Pivot pivot) {
                if (++pivots == 3) mistake.run();
            }
        });
        return Settings.defaults().withRegistry(registry).with("pricing", "broken");
    }

    /** A whole solver that takes no options. */
    static Settings solver(Function<LinearProgram, LinearCertificate> method) {
        return Settings.defaults().withAlgorithm(() -> new Solver<LinearProgram, LinearCertificate>() {
            @Override
            public String name() {
                return "broken";
            }

            @Override
            public Class<LinearProgram> problemType() {
                return LinearProgram.class;
            }

            @Override
            public LinearCertificate solve(LinearProgram program, Run run) {
                return method.apply(program);
            }
        });
    }

    static LinearCertificate rightly(LinearProgram program) {
        return Farkas.solve(program).certificate().orElseThrow();
    }

    /** Solves as though every upper bound were infinite. */
    static LinearCertificate ignoringUpperBounds(LinearProgram program) {
        BulkBuilder model = program.toBuilder();
        for (int j = 0; j < program.variableCount(); j++) model.setUpper(j, Double.POSITIVE_INFINITY);
        return rightly(model.build());
    }
}
