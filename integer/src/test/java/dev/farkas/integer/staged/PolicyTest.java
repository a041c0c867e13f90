package dev.farkas.integer.staged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.Sense;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolicyTest {
    /** The state is the stock. An order costs 5 and 1 a unit, and a unit in stock costs 1 a period. */
    private record Stock(List<Integer> demand, int largestOrder) implements StagedProblem<Integer, Integer> {
        @Override
        public Sense sense() {
            return Sense.MINIMIZE;
        }

        @Override
        public int stages() {
            return demand.size();
        }

        @Override
        public Integer start() {
            return 0;
        }

        @Override
        public List<Integer> decisions(int stage, Integer stock) {
            return IntStream.rangeClosed(Math.max(0, demand.get(stage) - stock), largestOrder)
                    .boxed()
                    .toList();
        }

        @Override
        public Integer next(int stage, Integer stock, Integer order) {
            return stock + order - demand.get(stage);
        }

        @Override
        public double value(int stage, Integer stock, Integer order) {
            return (order > 0 ? 5 + order : 0) + next(stage, stock, order);
        }

        @Override
        public OptionalDouble finalValue(Integer stock) {
            return stock == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
    }

    private static double tryAll(Stock problem, int stage, int stock) {
        if (stage == problem.stages()) return problem.finalValue(stock).orElse(Double.POSITIVE_INFINITY);
        return problem.decisions(stage, stock).stream()
                .mapToDouble(order -> problem.value(stage, stock, order)
                        + tryAll(problem, stage + 1, problem.next(stage, stock, order)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void theValueIsTheBestOfAllWaysAndTheDecisionsEarnIt() {
        for (int seed = 0; seed < 200; seed++) {
            Stock problem = new Stock(
                    new SplittableRandom(seed).ints(seed % 6, 0, 6).boxed().toList(), 4);
            Policy<Integer, Integer> policy = Policy.of(problem);
            assertThat(policy.value().orElse(Double.POSITIVE_INFINITY)).isEqualTo(tryAll(problem, 0, 0));
            double earned = IntStream.range(0, policy.decisions().size())
                    .mapToDouble(t -> problem.value(
                            t, policy.states().get(t), policy.decisions().get(t)))
                    .sum();
            assertThat(earned).isEqualTo(policy.value().orElse(0));
        }
    }

    @Test
    void theTableHasEveryStateThatLeadsToTheEnd() {
        Policy<Integer, Integer> policy = Policy.of(new Stock(List.of(1, 2), 3));
        assertThat(policy.decision(1, 1)).contains(1);
        assertThat(policy.table()).isEqualTo("""
                stage  state  decision  next  value
                    0      0         3     2     10  *
                    1      0         2     0      7
                    1      1         1     0      6
                    1      2         0     0      0  *
                """);
    }
}
