package dev.farkas.benchmarks.nonlinear;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import java.util.ArrayList;
import java.util.List;

/** Sparse programs of any size, one for each way that a large program is solved. */
enum Scalable {
    /** Steer Van der Pol's oscillator to rest with a bounded force: nonconvex equations, for the filter method. */
    CONTROL,
    /** Fit a path under one moving ceiling and a budget: a convex QP with a dense column and a dense row. */
    CEILING,
    /** Broyden's tridiagonal equations as least squares, for Newton's method. */
    BROYDEN;

    NonlinearProgram program(int variables) {
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        List<Term> costs = switch (this) {
            case CONTROL -> control(builder, variables / 3);
            case CEILING -> ceiling(builder, variables - 1);
            case BROYDEN -> broyden(builder, variables);
        };
        return builder.minimize(Term.sum(costs)).build();
    }

    private static List<Term> control(NonlinearProgram.Builder builder, int steps) {
        List<Term> costs = new ArrayList<>();
        double tick = 10.0 / steps;
        Term place = builder.variable("start").between(1, 1).startingAt(1);
        Term speed = Term.of(0);
        for (int k = 0; k < steps; k++) {
            Term force = builder.variable("u" + k).between(-0.75, 0.75);
            Term push =
                    place.square().times(-1).plus(1).times(speed).minus(place).plus(force);
            Term nextPlace = builder.variable("x" + k);
            Term nextSpeed = builder.variable("v" + k);
            builder.row("move" + k, nextPlace.minus(place).minus(speed.times(tick)))
                    .equalTo(0);
            builder.row("push" + k, nextSpeed.minus(speed).minus(push.times(tick)))
                    .equalTo(0);
            place = nextPlace;
            speed = nextSpeed;
            costs.addAll(List.of(place.square(), speed.square(), force.square()));
        }
        return costs;
    }

    private static List<Term> ceiling(NonlinearProgram.Builder builder, int points) {
        Term ceiling = builder.variable("ceiling");
        List<Term> costs = new ArrayList<>(List.of(ceiling.times(0.1 * points)));
        List<Term> path = new ArrayList<>();
        for (int k = 0; k < points; k++) {
            Term height = builder.variable("x" + k).atLeast(0);
            builder.row("under" + k, height.minus(ceiling)).atMost(0);
            costs.add(height.minus(1 + StrictMath.sin(0.1 * k)).square());
            if (k > 0) costs.add(height.minus(path.get(k - 1)).square());
            path.add(height);
        }
        builder.row("budget", Term.sum(path)).atMost(0.8 * points);
        return costs;
    }

    private static List<Term> broyden(NonlinearProgram.Builder builder, int size) {
        List<Term> x = new ArrayList<>(List.of(Term.of(0)));
        for (int k = 0; k < size; k++) x.add(builder.variable("x" + k).startingAt(-1));
        x.add(Term.of(0));
        List<Term> costs = new ArrayList<>();
        for (int k = 1; k <= size; k++) {
            List<Term> parts =
                    List.of(x.get(k), Term.apply(Operator.TIMES, x.get(k), x.get(k)), x.get(k - 1), x.get(k + 1));
            costs.add(Term.sum(1, new double[] {3, -2, -1, -2}, parts).square());
        }
        return costs;
    }
}
