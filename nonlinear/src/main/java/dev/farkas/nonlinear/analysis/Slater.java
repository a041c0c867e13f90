package dev.farkas.nonlinear.analysis;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Term;
import dev.farkas.nlp.TermGraph;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Result;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The search for a feasible point that is strictly inside every nonlinear row. It minimises the most by which such a
 * row is missed, so where that program is convex its optimum also proves that there is none.
 *
 * @param point the point, if one was found
 * @param isRuledOut whether it was shown that there is none
 */
public record Slater(Optional<RealVector> point, boolean isRuledOut) {
    /** The least margin that counts as strict. */
    private static final double MARGIN = 1e-6;

    /** Searches from the point at which a tape was last evaluated, and leaves the tape elsewhere. */
    public static Slater search(Tape tape, Run run) {
        NonlinearProgram program = tape.program;
        int[] curved = IntStream.range(0, program.rowCount())
                .filter(i -> !program.isLinear(i))
                .toArray();
        if (Arrays.stream(curved)
                .anyMatch(i -> program.rowLower().get(i) >= program.rowUpper().get(i))) {
            return new Slater(Optional.empty(), true);
        }
        Result<NonlinearCertificate> result =
                run.solve(leastExcess(tape), settings -> settings.withAlgorithm("interior-point"));
        run.budget().checkpoint(0);
        if (result.certificate().orElse(null) instanceof NonlinearCertificate.Kkt kkt) {
            double[] x = Arrays.copyOf(kkt.point().toArray(), program.variableCount());
            tape.evaluate(x);
            boolean strict = Arrays.stream(curved)
                    .allMatch(i -> tape.row(i) - program.rowLower().get(i) > MARGIN
                            && program.rowUpper().get(i) - tape.row(i) > MARGIN);
            NonlinearCertificate feasible = new NonlinearCertificate.Feasible(RealVector.of(x));
            if (strict && program.check(feasible, Precision.TOLERANCE).passed()) {
                return new Slater(Optional.of(RealVector.of(x)), false);
            }
        }
        boolean noRoom = result.status() == Status.OPTIMAL && result.objective().orElseThrow() >= -MARGIN;
        return new Slater(Optional.empty(), noRoom || result.status() == Status.INFEASIBLE);
    }

    private static NonlinearProgram leastExcess(Tape tape) {
        NonlinearProgram program = tape.program;
        Epigraph epigraph = new Epigraph(tape, program.hasConvexRows() ? nodesOfRows(program)::get : node -> false);
        NonlinearProgram.Builder builder = epigraph.builder;
        Term excess = builder.variable("excess").atLeast(-1).startingAt(1 + tape.violation());
        for (int i = 0; i < program.rowCount(); i++) {
            Term row = epigraph.term(program.graph().row(i));
            double least = program.rowLower().get(i);
            double most = program.rowUpper().get(i);
            if (program.isLinear(i)) {
                builder.row("r" + i, row).between(least, most);
                continue;
            }
            if (Double.isFinite(least)) builder.row("l" + i, row.plus(excess)).atLeast(least);
            if (Double.isFinite(most)) builder.row("r" + i, row.minus(excess)).atMost(most);
        }
        builder.minimize(excess);
        return epigraph.build();
    }

    private static BitSet nodesOfRows(NonlinearProgram program) {
        TermGraph graph = program.graph();
        BitSet used = new BitSet();
        for (int i = 0; i < program.rowCount(); i++) used.set(graph.row(i));
        for (int node = used.length() - 1; node >= 0; node = used.previousSetBit(node - 1)) {
            for (int k = 0; k < graph.term(node).operandCount(); k++) used.set(graph.operand(node, k));
        }
        return used;
    }
}
