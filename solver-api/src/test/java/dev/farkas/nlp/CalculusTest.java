package dev.farkas.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class CalculusTest {
    private static final double STEP = 1e-6;

    @Property(seed = "8", tries = 15)
    void theCheckersDerivativesOfEveryOperatorAgreeWithDifferences(
            @ForAll @DoubleRange(min = 0.2, max = 0.4) double u, @ForAll @DoubleRange(min = 0.5, max = 0.9) double v) {
        for (Operator operator : Operator.values()) {
            if (operator.arity() < 1) continue;
            NonlinearProgram.Builder builder = NonlinearProgram.builder();
            Term x = builder.variable("x");
            Term y = builder.variable("y");
            Term[] operands = {x.times(y).plus(operator == Operator.ACOSH ? 2 : 0), y.plus(x.square()), x};
            NonlinearProgram program = builder.minimize(Term.apply(operator, Arrays.copyOf(operands, operator.arity())))
                    .build();
            int root = program.graph().objective();
            Calculus here = new Calculus(program, new double[] {u, v});
            Symmetric hessian = here.hessian(Map.of(root, 1.0)).orElseThrow();
            for (int j = 0; j < 2; j++) {
                Calculus ahead = new Calculus(program, new double[] {u + (1 - j) * STEP, v + j * STEP});
                Calculus behind = new Calculus(program, new double[] {u - (1 - j) * STEP, v - j * STEP});
                assertThat(here.adjoints(Map.of(root, 1.0), false)[j])
                        .as("%s", operator)
                        .isCloseTo((ahead.value(root) - behind.value(root)) / (2 * STEP), within(1e-7));
                for (int k = 0; k < 2; k++) {
                    double change = ahead.gradient(root).getOrDefault(k, 0.0)
                            - behind.gradient(root).getOrDefault(k, 0.0);
                    assertThat(hessian.row(j).getOrDefault(k, 0.0))
                            .as("%s", operator)
                            .isCloseTo(change / (2 * STEP), within(1e-6));
                }
            }
        }
    }
}
