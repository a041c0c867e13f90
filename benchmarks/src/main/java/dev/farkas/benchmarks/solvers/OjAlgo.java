package dev.farkas.benchmarks.solvers;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.problem.Status;
import java.time.Duration;
import java.util.function.Supplier;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo, through its {@link ExpressionsBasedModel}. */
final class OjAlgo {
    private OjAlgo() {}

    static Supplier<Claim> prepare(LinearProgram program, Duration limit) {
        OjAlgoUtils.limitThreadsTo(1);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = limit.toMillis();
        model.options.time_suffice = limit.toMillis();
        // Seven digits are the gap of the others.
        model.options.integer(
                IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(7, 8)));
        Expression[] rows = new Expression[program.rowCount()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = model.addExpression();
            if (program.rowLower().isFinite(i)) rows[i].lower(program.rowLower().get(i));
            if (program.rowUpper().isFinite(i)) rows[i].upper(program.rowUpper().get(i));
        }
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            Variable column = model.addVariable().weight(program.costs().get(j)).integer(program.isInteger(j));
            if (program.lower().isFinite(j)) column.lower(program.lower().get(j));
            if (program.upper().isFinite(j)) column.upper(program.upper().get(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                rows[matrix.row(k)].set(column, matrix.values().get(k));
            }
        }
        return () -> {
            Optimisation.Result result = program.sense() == Sense.MAXIMIZE ? model.maximise() : model.minimise();
            return switch (result.getState()) {
                case OPTIMAL, DISTINCT -> new Claim(Status.OPTIMAL, result.toRawCopy1D());
                case INFEASIBLE -> new Claim(Status.INFEASIBLE);
                case UNBOUNDED -> new Claim(Status.UNBOUNDED);
                default -> new Claim(Status.FAILED);
            };
        };
    }
}
