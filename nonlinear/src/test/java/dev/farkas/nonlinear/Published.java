package dev.farkas.nonlinear;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import java.util.List;
import java.util.stream.IntStream;

/** Classic problems with their standard starts and published optima. HS is Hock and Schittkowski's collection. */
enum Published {
    ROSENBROCK(0, -1.2, 1),
    BEALE(0, 1, 1),
    WOOD(0, -3, -1, -3, -1),
    HS28(0, -4, 1, 1),
    HS52(1859.0 / 349, 2, 2, 2, 2, 2),
    HS6(0, -1.2, 1),
    HS7(-Math.sqrt(3), 2, 2),
    HS35(1.0 / 9, 0.5, 0.5, 0.5),
    HS43(-44, 0, 0, 0, 0),
    HS71(17.0140173, 1, 5, 5, 1);

    final double optimum;

    @SuppressWarnings("ImmutableEnumChecker") // private, and never written
    private final double[] start;

    Published(double optimum, double... start) {
        this.optimum = optimum;
        this.start = start;
    }

    NonlinearProgram program() {
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        double least = this == HS71 ? 1 : this == HS35 ? 0 : -POSITIVE_INFINITY;
        double most = this == HS71 ? 5 : POSITIVE_INFINITY;
        List<Term> x = IntStream.range(0, start.length)
                .<Term>mapToObj(
                        j -> builder.variable("x" + j).between(least, most).startingAt(start[j]))
                .toList();
        return builder.minimize(define(builder, x)).build();
    }

    private Term define(NonlinearProgram.Builder builder, List<Term> x) {
        Term a = x.get(0);
        Term b = x.get(1);
        List<Term> squares = x.stream().map(Term::square).toList();
        return switch (this) {
            case ROSENBROCK -> valley(100, a, b);
            case BEALE ->
                a.times(b)
                        .minus(a)
                        .plus(1.5)
                        .square()
                        .plus(a.times(b.square()).minus(a).plus(2.25).square())
                        .plus(a.times(b.pow(3)).minus(a).plus(2.625).square());
            case WOOD ->
                valley(100, a, b)
                        .plus(valley(90, x.get(2), x.get(3)))
                        .plus(dot(x, 0, 1, 0, 1).minus(2).square().times(10))
                        .plus(dot(x, 0, 1, 0, -1).square().times(0.1));
            case HS28 -> {
                builder.row("c", dot(x, 1, 2, 3)).equalTo(1);
                yield a.plus(b).square().plus(b.plus(x.get(2)).square());
            }
            case HS52 -> {
                builder.row("c", dot(x, 1, 3, 0, 0, 0)).equalTo(0);
                builder.row("d", dot(x, 0, 0, 1, 1, -2)).equalTo(0);
                builder.row("e", dot(x, 0, 1, 0, 0, -1)).equalTo(0);
                yield a.times(4)
                        .minus(b)
                        .square()
                        .plus(b.plus(x.get(2)).minus(2).square())
                        .plus(x.get(3).minus(1).square())
                        .plus(x.get(4).minus(1).square());
            }
            case HS6 -> {
                builder.row("c", b.minus(a.square()).times(10)).equalTo(0);
                yield a.minus(1).square();
            }
            case HS7 -> {
                builder.row("c", a.square().plus(1).square().plus(b.square())).equalTo(4);
                yield a.square().plus(1).then(Operator.LOG).minus(b);
            }
            case HS35 -> {
                builder.row("c", dot(x, 1, 1, 2)).atMost(3);
                yield dot(x, -8, -6, -4).plus(9).plus(dot(squares, 2, 2, 1)).plus(a.times(dot(x, 0, 2, 2)));
            }
            case HS43 -> {
                builder.row("c", Term.sum(squares).plus(dot(x, 1, -1, 1, -1))).atMost(8);
                builder.row("d", dot(squares, 1, 2, 1, 2).plus(dot(x, -1, 0, 0, -1)))
                        .atMost(10);
                builder.row("e", dot(squares, 2, 1, 1, 0).plus(dot(x, 2, -1, 0, -1)))
                        .atMost(5);
                yield dot(squares, 1, 1, 2, 1).plus(dot(x, -5, -5, -21, 7));
            }
            case HS71 -> {
                builder.row("c", x.stream().reduce(Term::times).orElseThrow()).atLeast(25);
                builder.row("d", Term.sum(squares)).equalTo(40);
                yield a.times(x.get(3)).times(dot(x, 1, 1, 1, 0)).plus(x.get(2));
            }
        };
    }

    private static Term valley(double steepness, Term x, Term y) {
        return y.minus(x.square()).square().times(steepness).plus(x.minus(1).square());
    }

    static Term dot(List<Term> terms, double... weights) {
        return Term.sum(0, weights, terms);
    }
}
