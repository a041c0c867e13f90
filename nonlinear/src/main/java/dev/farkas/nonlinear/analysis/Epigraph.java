package dev.farkas.nonlinear.analysis;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.nlp.TermGraph;
import dev.farkas.nonlinear.derivative.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A program in which some {@code abs}, {@code max} and {@code min} are variables of their own: max(u, v) is a t with
 * the rows t - u ≥ 0 and t - v ≥ 0. This is a relaxation, and a tight one where a lower t is never worse. The
 * multipliers of the two rows mix the gradients of u and v into a subgradient.
 */
final class Epigraph {
    /** The program's own variables and then the new ones, which start at the point. It has no rows yet. */
    final NonlinearProgram.Builder builder = NonlinearProgram.builder();

    private record Kink(Term first, Term second, boolean isMax) {}

    private final Term[] terms;
    private final List<Kink> kinks = new ArrayList<>();

    /** Takes a tape that was last evaluated at the point, and replaces the chosen ones among such nodes. */
    Epigraph(Tape tape, IntPredicate chosen) {
        NonlinearProgram program = tape.program;
        TermGraph graph = program.graph();
        terms = new Term[graph.size()];
        for (int j = 0; j < program.variableCount(); j++) {
            terms[j] = builder.variable("x" + j)
                    .between(program.lower().get(j), program.upper().get(j))
                    .startingAt(tape.value(j));
        }
        for (int node = program.variableCount(); node < terms.length; node++) {
            Term old = graph.term(node);
            Term[] operands = new Term[old.operandCount()];
            for (int k = 0; k < operands.length; k++) operands[k] = terms[graph.operand(node, k)];
            boolean replaced = hasKink(old.operator()) && chosen.test(node) && Double.isFinite(tape.value(node));
            terms[node] = replaced ? variableFor(old.operator(), operands, tape.value(node)) : rebuilt(old, operands);
        }
    }

    private static boolean hasKink(Operator operator) {
        return operator == Operator.ABS || operator == Operator.MAX || operator == Operator.MIN;
    }

    private Term variableFor(Operator operator, Term[] operands, double value) {
        Term t = builder.variable("t" + kinks.size()).startingAt(value);
        Term second = operator == Operator.ABS ? t.plus(operands[0]) : t.minus(operands[1]);
        kinks.add(new Kink(t.minus(operands[0]), second, operator != Operator.MIN));
        return t;
    }

    private static Term rebuilt(Term old, Term[] operands) {
        return switch (old.operator()) {
            case SUM ->
                Term.sum(
                        old.constant(),
                        IntStream.range(0, operands.length)
                                .mapToDouble(old::weight)
                                .toArray(),
                        Arrays.asList(operands));
            case CALL -> Term.call(old.function(), operands);
            default -> Term.apply(old.operator(), operands);
        };
    }

    /** Returns what a node of the old program has become. */
    Term term(int node) {
        return terms[node];
    }

    int kinkCount() {
        return kinks.size();
    }

    /** Tells whether a new variable is held from below. */
    boolean isMax(int kink) {
        return kinks.get(kink).isMax;
    }

    /** Adds the two rows of each new variable, after whatever the builder has been given. */
    NonlinearProgram build() {
        for (int k = 0; k < kinks.size(); k++) {
            Kink kink = kinks.get(k);
            double least = kink.isMax ? 0 : Double.NEGATIVE_INFINITY;
            double most = kink.isMax ? Double.POSITIVE_INFINITY : 0;
            builder.row("u" + k, kink.first).between(least, most);
            builder.row("v" + k, kink.second).between(least, most);
        }
        return builder.build();
    }
}
