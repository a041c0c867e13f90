package dev.farkas.nonlinear.derivative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TapeTest {
    private static final double STEP = 1e-6;

    @Property(seed = "8", tries = 15)
    void theDerivativesOfEveryOperatorAgreeWithDifferences(
            @ForAll @DoubleRange(min = 0.2, max = 0.4) double u,
            @ForAll @DoubleRange(min = 0.5, max = 0.9) double v,
            @ForAll boolean negated) {
        for (Operator operator : Operator.values()) {
            if (operator.arity() < 1) continue;
            NonlinearProgram.Builder builder = NonlinearProgram.builder();
            Term x = builder.variable("x");
            Term y = builder.variable("y");
            boolean needsPositive =
                    List.of(Operator.POWER, Operator.SQRT, Operator.LOG).contains(operator);
            Term first = x.times(y).times(negated && !needsPositive ? -1 : 1).plus(operator == Operator.ACOSH ? 2 : 0);
            Term[] operands = {first, y.plus(x.square()), x};
            builder.minimize(Term.apply(operator, Arrays.copyOf(operands, operator.arity())));
            assertAgreesWithDifferences(builder.build(), new double[] {u, v}, operator.name());
        }
    }

    @Property(seed = "8", tries = 40)
    void theDerivativesOfTermsThatShareTheirPartsAgreeWithDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        List<Term> terms = new ArrayList<>();
        for (int j = 0; j < 4; j++) terms.add(builder.variable("x" + j));
        for (int k = 0; k < 14; k++) {
            Term a = terms.get(random.nextInt(terms.size()));
            Term b = terms.get(random.nextInt(terms.size()));
            terms.add(
                    switch (random.nextInt(4)) {
                        case 0 -> a.times(b);
                        case 1 -> a.times(0.5).minus(b).times(0.5);
                        case 2 -> a.dividedBy(b.square().plus(1));
                        default -> a.then(Operator.SIN);
                    });
        }
        builder.row("a", terms.get(17)).atMost(0);
        builder.row("b", terms.get(16)).atMost(0);
        builder.maximize(Term.sum(terms.subList(10, 18)));
        assertAgreesWithDifferences(builder.build(), random.doubles(4, -1, 1).toArray(), "a random graph");
    }

    /** Compares the gradient and Hessian of the sum of the objective and twice the rows. */
    private static void assertAgreesWithDifferences(NonlinearProgram program, double[] point, String name) {
        Tape tape = new Tape(program, Budget.unlimited());
        int n = point.length;
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = 1;
            double[] ahead = gradientAndValue(tape, Vectors.along(point, STEP, unit));
            double[] change = Vectors.along(ahead, -1, gradientAndValue(tape, Vectors.along(point, -STEP, unit)));
            double[] column = new double[n + 1];
            column[n] = gradientAndValue(tape, point)[j];
            tape.computeHessian(1, Vectors.filled(program.rowCount(), 2));
            tape.hessian().addSymmetricProduct(unit, column);
            assertThat(column).as(name).containsExactly(Vectors.scaled(1 / (2 * STEP), change), within(1e-6));
        }
    }

    private static double[] gradientAndValue(Tape tape, double[] point) {
        assertThat(tape.evaluate(point)).isTrue();
        double[] both = Arrays.copyOf(tape.differentiate(), point.length + 1);
        tape.jacobian.addTransposedProduct(Vectors.filled(tape.program.rowCount(), 2), both);
        both[point.length] = tape.objective();
        for (int i = 0; i < tape.program.rowCount(); i++) both[point.length] += 2 * tape.row(i);
        return both;
    }

    @Test
    void aSharedTermIsEvaluatedOnce() {
        AtomicInteger calls = new AtomicInteger();
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        Term term = Term.call(x -> x[0] + 0 * calls.incrementAndGet(), builder.variable("x"));
        for (int k = 0; k < 50; k++) term = term.plus(term);
        Tape tape = new Tape(builder.minimize(term).build(), Budget.unlimited());
        tape.evaluate(new double[] {1});
        assertThat(tape.objective()).isEqualTo(0x1p50);
        assertThat(calls).hasValue(1);
    }

    @Test
    void aLongSumAndADeepNestingOverflowNoStack() {
        NonlinearProgram.Builder builder = NonlinearProgram.builder();
        Term x = builder.variable("x");
        Term sum = Term.of(0);
        Term nest = x;
        for (int k = 0; k < 100_000; k++) {
            sum = sum.plus(x);
            nest = nest.then(Operator.ABS);
        }
        NonlinearProgram program = builder.minimize(sum.plus(nest)).build();
        assertThat(gradientAndValue(new Tape(program, Budget.unlimited()), new double[] {2}))
                .containsExactly(100_001, 200_002);
        assertThat(program.check(new NonlinearCertificate.Feasible(RealVector.of(2)), Precision.TOLERANCE)
                        .objective())
                .hasValueSatisfying(value -> assertThat(value.doubleValue()).isEqualTo(200_002));
    }
}
