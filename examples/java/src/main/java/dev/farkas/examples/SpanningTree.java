package dev.farkas.examples;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.part.Candidate;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the cheapest tree on five towns in which none has more than two roads. Connection is a lazy constraint. */
public final class SpanningTree implements LazyConstraints {
    private record Road(int from, int to, int cost) {}

    private static final int TOWNS = 5;
    private static final List<Road> ROADS = List.of(
            new Road(0, 1, 1),
            new Road(0, 2, 1),
            new Road(1, 2, 1),
            new Road(0, 3, 2),
            new Road(2, 3, 6),
            new Road(3, 4, 1),
            new Road(1, 4, 7));

    @Override
    public String name() {
        return "connected";
    }

    /** If some towns cannot be reached from the first, one of the roads to them must be built. */
    @Override
    public List<Constraint> violatedBy(Candidate built) {
        boolean[] reached = new boolean[TOWNS];
        reached[0] = true;
        for (int round = 0; round < TOWNS; round++) {
            for (int k = 0; k < ROADS.size(); k++) {
                Road road = ROADS.get(k);
                if (built.value(k) == 0 || !(reached[road.from] || reached[road.to])) continue;
                reached[road.from] = true;
                reached[road.to] = true;
            }
        }
        int[] leaving = IntStream.range(0, ROADS.size())
                .filter(k -> reached[ROADS.get(k).from] != reached[ROADS.get(k).to])
                .toArray();
        return leaving.length == 0 ? List.of() : List.of(Terms.sumOf(leaving).atLeast(1));
    }

    public static void main(String[] arguments) {
        ModelBuilder model = LinearProgram.builder();
        List<Variable> built = new ArrayList<>();
        Expression cost = Expression.ZERO;
        Expression[] degree = new Expression[TOWNS];
        Arrays.fill(degree, Expression.ZERO);
        for (Road road : ROADS) {
            Variable variable = model.variable(road.from + "-" + road.to).binary();
            built.add(variable);
            cost = cost.plus(road.cost, variable);
            degree[road.from] = degree[road.from].plus(variable);
            degree[road.to] = degree[road.to].plus(variable);
        }
        for (int town = 0; town < TOWNS; town++) {
            model.row("degree" + town, degree[town]).atMost(2);
        }
        model.row("roads", Expression.sum(built)).equalTo(TOWNS - 1);
        model.minimize(cost);

        Settings settings = Settings.defaults().with(IntegerOptions.LAZY_CONSTRAINTS, SpanningTree::new);
        System.out.println(Farkas.solve(model.build(), settings));
    }
}
