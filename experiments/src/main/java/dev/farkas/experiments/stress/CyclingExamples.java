package dev.farkas.experiments.stress;

import dev.farkas.experiments.stress.SmallProgram.Column;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The classic programs on which the plain primal method cycles, and their duals, which do the same to the dual one. */
final class CyclingExamples {
    private static final List<Example> EXAMPLES = List.of(
            // Beale
            example("3/4 -150 1/50 -6", "0 0 1", "1/4 -60 -1/25 9", "1/2 -90 -1/50 3", "0 0 1 0"),
            // Chvátal
            example("10 -57 -9 -24", "0 0 1", "0.5 -5.5 -2.5 9", "0.5 -1.5 -0.5 1", "1 0 0 0"),
            // Kuhn
            example("2 3 -1 -12", "0 0 2", "-2 -9 1 9", "1/3 1 -1/3 -2", "2 3 -1 -12"),
            // Hall and McKinnon; it is unbounded
            example("2.3 2.15 -13.55 -0.4", "0 0", "0.4 0.2 -1.4 -0.2", "-7.8 -1.4 7.8 0.4"));

    static final List<SmallProgram> ALL = EXAMPLES.stream()
            .flatMap(example -> Stream.of(example.primal(), example.dual()))
            .toList();

    /** Maximise costs · x subject to rows x ≤ sides and x ≥ 0. */
    private record Example(List<Rational> costs, List<Rational> sides, List<List<Rational>> rows) {
        SmallProgram primal() {
            List<Column> columns = IntStream.range(0, costs.size())
                    .mapToObj(j -> new Column(
                            costs.get(j),
                            Range.NON_NEGATIVE,
                            rows.stream().map(row -> row.get(j)).toList()))
                    .toList();
            List<Range> atMost =
                    sides.stream().map(side -> new Range(null, side)).toList();
            return new SmallProgram(Sense.MAXIMIZE, Rational.ZERO, atMost, columns);
        }

        SmallProgram dual() {
            List<Column> columns = IntStream.range(0, rows.size())
                    .mapToObj(i -> new Column(sides.get(i), Range.NON_NEGATIVE, rows.get(i)))
                    .toList();
            List<Range> atLeast =
                    costs.stream().map(cost -> new Range(cost, null)).toList();
            return new SmallProgram(Sense.MINIMIZE, Rational.ZERO, atLeast, columns);
        }
    }

    private CyclingExamples() {}

    private static Example example(String costs, String sides, String... rows) {
        return new Example(
                numbers(costs),
                numbers(sides),
                Arrays.stream(rows).map(CyclingExamples::numbers).toList());
    }

    private static List<Rational> numbers(String text) {
        return Arrays.stream(text.split(" ")).map(Rational::parse).toList();
    }
}
