package dev.farkas.experiments.stress;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves an integer program exactly, with no integer algorithm: it tries each value of each integer variable in turn.
 * It turns back only where a row is out of reach in whole numbers or, if some variables are continuous, where the
 * proved answer to the linear program that is left rules the rest out.
 */
final class Enumeration {
    /** No built-in solver could prove the answer to a linear program. */
    private static final class NoProof extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final LinearProgram program;
    private final int[] integers;
    private final int[] continuous;
    private final long[] lowest;
    private final long[] highest;
    private final long[] values;
    private final List<WholeRow> rows = new ArrayList<>();
    /** The objective to minimise, which is one of the rows if every variable is an integer. */
    private final WholeRow objective;

    private @Nullable ExactAnswer best;
    private boolean tied;

    private Enumeration(LinearProgram program) {
        this.program = program;
        integers = variables(program).filter(program::isInteger).toArray();
        continuous = variables(program).filter(j -> !program.isInteger(j)).toArray();
        lowest = Arrays.stream(integers)
                .mapToLong(j -> WholeRow.ceiling(program.lower().exact(j)))
                .toArray();
        highest = Arrays.stream(integers)
                .mapToLong(j -> WholeRow.floor(program.upper().exact(j)))
                .toArray();
        values = new long[integers.length];
        Rational sign = Rational.of(program.sense().sign());
        objective = wholeRow(j -> program.costs().exact(j).multiply(sign), Range.FREE);
        if (continuous.length == 0) rows.add(objective);
        for (int i = 0; i < program.rowCount(); i++) {
            int row = i;
            if (Arrays.stream(continuous).anyMatch(j -> !program.entry(row, j).isZero())) continue;
            rows.add(wholeRow(j -> program.entry(row, j), Range.of(program.rowLower(), program.rowUpper(), i)));
        }
    }

    /** Tells whether there are integer variables, and each has both bounds. */
    static boolean takes(LinearProgram program) {
        return program.integerCount() > 0
                && variables(program)
                        .filter(program::isInteger)
                        .allMatch(j ->
                                program.lower().isFinite(j) && program.upper().isFinite(j));
    }

    /** The answer has the optimal point only if there is no other, since a reduction may remove all optima but one. */
    static Optional<ExactAnswer> solve(LinearProgram program) {
        Enumeration search = new Enumeration(program);
        try {
            search.visit(0);
            ExactAnswer best = search.best;
            if (best == null) return Optional.of(new ExactAnswer(Status.INFEASIBLE, Optional.empty()));
            boolean unique = best.status() == Status.OPTIMAL && !search.tied && search.isOnlyCompletion(best);
            return Optional.of(unique ? best : new ExactAnswer(best.status(), best.objective()));
        } catch (NoProof none) {
            return Optional.empty();
        }
    }

    private static IntStream variables(LinearProgram program) {
        return IntStream.range(0, program.variableCount());
    }

    private WholeRow wholeRow(IntFunction<Rational> entry, Range sides) {
        return new WholeRow(Arrays.stream(integers).mapToObj(entry).toList(), sides, lowest, highest);
    }

    private void visit(int depth) throws NoProof {
        for (WholeRow row : rows) {
            if (!row.isWithinReach(depth)) return;
        }
        if (depth == integers.length) {
            offer(continuous.length == 0 ? wholePoint() : proved(fixedUpTo(depth)));
            return;
        }
        if (continuous.length > 0 && !mayMatter(proved(fixedUpTo(depth)))) return;
        boolean downwards = program.sense().sign() * program.costs().signum(integers[depth]) < 0;
        for (long step = 0; step <= highest[depth] - lowest[depth]; step++) {
            values[depth] = downwards ? highest[depth] - step : lowest[depth] + step;
            for (WholeRow row : rows) row.fix(depth, values[depth]);
            visit(depth + 1);
        }
    }

    private void offer(ExactAnswer found) {
        if (!mayMatter(found)) return;
        tied = best != null && best.objective().equals(found.objective());
        best = found;
        objective.cap(tied);
    }

    /** Tells whether an answer is better than the best, or the first to be as good. */
    private boolean mayMatter(ExactAnswer found) {
        if (found.status() == Status.INFEASIBLE) return false;
        if (best == null) return true;
        if (best.objective().isEmpty() || found.objective().isEmpty()) {
            return best.objective().isPresent();
        }
        int comparison = program.sense().sign()
                * found.objective().get().compareTo(best.objective().get());
        return comparison < 0 || (comparison == 0 && !tied);
    }

    private ExactAnswer wholePoint() {
        Rational[] point = Arrays.stream(values).mapToObj(Rational::of).toArray(Rational[]::new);
        Rational value = program.constant();
        for (int j = 0; j < point.length; j++) {
            value = value.add(program.costs().exact(j).multiply(point[j]));
        }
        return new ExactAnswer(Status.OPTIMAL, Optional.of(value), Optional.of(RealVector.ofExact(point)));
    }

    private BulkBuilder fixedUpTo(int depth) {
        BulkBuilder rest = program.relaxed().toBuilder();
        for (int k = 0; k < depth; k++) {
            rest.setLower(integers[k], Rational.of(values[k])).setUpper(integers[k], Rational.of(values[k]));
        }
        return rest;
    }

    /** Tells whether each continuous variable has only one value among the optima with the best integer values. */
    private boolean isOnlyCompletion(ExactAnswer optimum) throws NoProof {
        RealVector point = optimum.point().orElseThrow();
        Arrays.setAll(values, k -> WholeRow.floor(point.exact(integers[k])));
        BulkBuilder face = fixedUpTo(integers.length).setConstant(0);
        int level = face.addRow("the optimal level");
        Rational value = optimum.objective().orElseThrow().subtract(program.constant());
        face.setRowLower(level, value).setRowUpper(level, value);
        variables(program)
                .forEach(j -> face.addEntry(level, j, program.costs(), j).setCost(j, 0));
        for (int j : continuous) {
            for (Sense sense : Sense.values()) {
                Optional<Rational> extreme =
                        proved(face.setCost(j, 1).setSense(sense)).objective();
                if (!extreme.equals(Optional.of(point.exact(j)))) return false;
            }
            face.setCost(j, 0);
        }
        return true;
    }

    private static ExactAnswer proved(BulkBuilder linear) throws NoProof {
        return ExactAnswer.of(linear.build()).orElseThrow(NoProof::new);
    }
}
