package dev.farkas.integer.modelling;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.samples.Enumeration;
import dev.farkas.linear.Condition;
import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the points that a written condition allows with those at which it is true. */
class ConditionsTest {
    private record Statement(Condition condition, Predicate<List<Integer>> truth) {}

    private final ModelBuilder model = LinearProgram.builder();

    @Test
    void nestedConditionsAllowJustThePointsWhereTheyAreTrue() {
        Random random = new Random(6);
        int telling = 0;
        for (int round = 0; round < 400; round++) {
            ModelBuilder drawn = LinearProgram.builder();
            List<Variable> variables =
                    Stream.of("a", "b", "c").map(drawn::variable).toList();
            Statement statement = statement(variables, random, 2);
            drawn.require("rule", statement.condition);
            variables.get(0).between(-2.5, 1).integer();
            variables.get(1).between(1, 3.2).integer();
            variables.get(2).binary();
            LinearProgram program = drawn.build();
            if (program.variableCount() > 10) continue;

            Set<List<Integer>> expected = new HashSet<>();
            for (int k = 0; k < 24; k++) expected.add(List.of(k % 4 - 2, k / 4 % 3 + 1, k / 12));
            expected.removeIf(statement.truth.negate());
            assertThat(allowed(program, 3)).as("round %d", round).isEqualTo(expected);
            if (!expected.isEmpty() && expected.size() < 24) telling++;
        }
        assertThat(telling).isGreaterThan(200);
    }

    private static Statement statement(List<Variable> variables, Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) return comparison(variables, random);
        List<Statement> parts = Stream.generate(() -> statement(variables, random, depth - 1))
                .limit(3)
                .toList();
        Statement p = parts.get(0);
        Statement q = parts.get(1);
        List<Condition> all = parts.stream().map(Statement::condition).toList();
        ToDoubleFunction<List<Integer>> count =
                x -> parts.stream().filter(part -> part.truth.test(x)).count();
        int k = random.nextInt(4);
        return switch (random.nextInt(7)) {
            case 0 -> new Statement(p.condition.and(q.condition), p.truth.and(q.truth));
            case 1 -> new Statement(p.condition.or(q.condition), p.truth.or(q.truth));
            case 2 -> new Statement(p.condition.xor(q.condition), x -> p.truth.test(x) != q.truth.test(x));
            case 3 -> new Statement(p.condition.onlyIf(q.condition), x -> !p.truth.test(x) || q.truth.test(x));
            case 4 -> new Statement(p.condition.not(), p.truth.negate());
            case 5 -> new Statement(Condition.atLeast(k, all), x -> count.applyAsDouble(x) >= k);
            default -> new Statement(Condition.atMost(k, all), x -> count.applyAsDouble(x) <= k);
        };
    }

    /** Every number is a multiple of a half, so doubles are exact. */
    private static Statement comparison(List<Variable> variables, Random random) {
        double[] weights = new double[3];
        Expression sum = Expression.ZERO;
        for (int j = 0; j < 3; j++) {
            weights[j] = random.nextBoolean() ? 0 : (random.nextInt(9) - 4) / 2.0;
            sum = sum.plus(weights[j], variables.get(j));
        }
        ToDoubleFunction<List<Integer>> value =
                x -> weights[0] * x.get(0) + weights[1] * x.get(1) + weights[2] * x.get(2);
        double side = 2 * weights[1] + (random.nextInt(5) - 2) / 2.0;
        return switch (random.nextInt(5)) {
            case 0 -> new Statement(sum.isAtLeast(side), x -> value.applyAsDouble(x) >= side);
            case 1 -> new Statement(sum.isAtMost(side), x -> value.applyAsDouble(x) <= side);
            case 2 -> new Statement(sum.isAbove(side), x -> value.applyAsDouble(x) > side);
            case 3 -> new Statement(sum.isBelow(side), x -> value.applyAsDouble(x) < side);
            default -> new Statement(sum.isEqualTo(side), x -> value.applyAsDouble(x) == side);
        };
    }

    private static Set<List<Integer>> allowed(LinearProgram program, int variables) {
        return Enumeration.of(program).feasible().stream()
                .map(point -> IntStream.range(0, variables)
                        .mapToObj(j -> (int) point.values().get(j))
                        .toList())
                .collect(toSet());
    }

    @Test
    void convexTermsInAConditionTakeTheirBoundsFromTheirPieces() {
        Variable x = model.variable("x").between(-6, 4).integer();
        Variable y = model.variable("y").between(-3, 3).integer();
        Expression far = model.max("far", List.of(model.abs("size", x.plus(1)), y));
        model.require("rule", far.isAtMost(1).or(model.min("low", List.of(x, y)).isAtLeast(2)));
        List<List<Integer>> expected = new ArrayList<>();
        for (int a = -6; a <= 4; a++) {
            for (int b = -3; b <= 3; b++) {
                if (Math.max(Math.abs(a + 1), b) <= 1 || Math.min(a, b) >= 2) expected.add(List.of(a, b));
            }
        }
        assertThat(allowed(model.build(), 2)).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aContinuousAmountIsMadeOnlyInABatch() {
        Variable steel = model.variable("steel").atMost(80);
        model.require("batch", steel.isAbove(0).onlyIf(steel.isAtLeast(50)));
        Settings gomory = Settings.defaults().withAlgorithm("gomory");
        for (double wanted : new double[] {0, 0.001, 24, 26, 61.5, 90}) {
            model.minimize(model.abs("miss" + wanted, steel.plus(-wanted)));
            double nearestBatch = Math.max(50, Math.min(wanted, 80));
            assertThat(Farkas.solve(model.build(), gomory).objective())
                    .hasValue(Math.min(wanted, Math.abs(nearestBatch - wanted)));
        }
    }
}
