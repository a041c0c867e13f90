package dev.farkas.formats.nl;

import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads an expression in AMPL's prefix notation, with a stack of its own so that any depth will do. */
final class NlExpression {
    private static final Map<Integer, Operator> PLAIN = Map.ofEntries(
            Map.entry(2, Operator.TIMES),
            Map.entry(3, Operator.DIVIDE),
            Map.entry(5, Operator.POWER),
            Map.entry(13, Operator.FLOOR),
            Map.entry(15, Operator.ABS),
            Map.entry(22, Operator.LESS),
            Map.entry(24, Operator.EQUAL),
            Map.entry(35, Operator.IF),
            Map.entry(37, Operator.TANH),
            Map.entry(38, Operator.TAN),
            Map.entry(39, Operator.SQRT),
            Map.entry(40, Operator.SINH),
            Map.entry(41, Operator.SIN),
            Map.entry(43, Operator.LOG),
            Map.entry(44, Operator.EXP),
            Map.entry(45, Operator.COSH),
            Map.entry(46, Operator.COS),
            Map.entry(47, Operator.ATANH),
            Map.entry(48, Operator.ATAN2),
            Map.entry(49, Operator.ATAN),
            Map.entry(50, Operator.ASINH),
            Map.entry(51, Operator.ASIN),
            Map.entry(52, Operator.ACOSH),
            Map.entry(53, Operator.ACOS),
            Map.entry(76, Operator.POWER),
            Map.entry(78, Operator.POWER));

    private record Pending(int code, int arity, List<Term> operands) {}

    private NlExpression() {}

    /** Reads the lines of one expression. The variables, defined ones included, are given by number. */
    static Term read(NlText text, IntFunction<@Nullable Term> variables) throws IOException {
        Deque<Pending> stack = new ArrayDeque<>();
        while (true) {
            char letter = text.next().takeLetter();
            if (letter == 'o') {
                int code = text.count(0);
                stack.push(new Pending(code, arity(code, text), new ArrayList<>()));
                continue;
            }
            Term term = switch (letter) {
                case 'n', 's', 'l' -> Term.of(text.number(0).value());
                case 'v' -> variables.apply(text.count(0));
                case 'f' -> throw text.fault("Farkas does not support imported functions");
                default -> throw text.fault("expected an operator, a number or a variable, not '" + letter + "'");
            };
            if (term == null) throw text.fault("the variable " + text.count(0) + " has not been defined");
            while (!stack.isEmpty()) {
                Pending top = stack.element();
                top.operands.add(term);
                if (top.operands.size() < top.arity) break;
                term = combine(stack.pop().code, top.operands);
            }
            if (stack.isEmpty()) return term;
        }
    }

    private static int arity(int code, NlText text) throws IOException {
        Operator plain = PLAIN.get(code);
        if (plain != null) return plain.arity();
        return switch (code) {
            case 14, 16, 34, 42, 77 -> 1;
            case 0, 1, 6, 20, 21, 23, 28, 29, 30 -> 2;
            case 11, 12, 54 -> {
                int count = text.next().count(0);
                if (count == 0) throw text.fault("a list of operands is empty");
                yield count;
            }
            default -> throw text.fault("Farkas does not support the operator o" + code);
        };
    }

    private static Term combine(int code, List<Term> operands) {
        Operator plain = PLAIN.get(code);
        if (plain != null) return Term.apply(plain, operands.toArray(Term[]::new));
        Term a = operands.get(0);
        Term b = operands.get(operands.size() - 1);
        return switch (code) {
            case 1 -> a.minus(b);
            case 6 -> Term.apply(Operator.MAX, a.minus(b), Term.of(0));
            case 11, 12 ->
                operands.stream()
                        .reduce((x, y) -> Term.apply(code == 11 ? Operator.MIN : Operator.MAX, x, y))
                        .orElseThrow();
            case 14 -> a.times(-1).then(Operator.FLOOR).times(-1);
            case 16 -> a.times(-1);
            case 20 -> Term.apply(Operator.IF, a, Term.of(1), not(not(b)));
            case 21 -> Term.apply(Operator.IF, a, not(not(b)), Term.of(0));
            case 23 -> not(Term.apply(Operator.LESS, b, a));
            case 28 -> not(Term.apply(Operator.LESS, a, b));
            case 29 -> Term.apply(Operator.LESS, b, a);
            case 30 -> not(Term.apply(Operator.EQUAL, a, b));
            case 34 -> not(a);
            case 42 -> a.then(Operator.LOG).times(1 / StrictMath.log(10));
            case 77 -> a.square();
            default -> Term.sum(operands);
        };
    }

    private static Term not(Term condition) {
        return Term.apply(Operator.EQUAL, condition, Term.of(0));
    }
}
