package dev.farkas.integer;

import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Programs whose answers are known by hand. */
final class Models {
    private Models() {}

    /** Maximise y with 3x + 2y ≤ 6 and 2y ≤ 3x. The relaxation stops at (1, 3/2), and the optimum is 1. */
    static LinearProgram triangle() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").integer();
        Variable y = model.variable("y").integer();
        model.row("right", x.times(3).plus(2, y)).atMost(6);
        model.row("left", y.times(2).plus(-3, x)).atMost(0);
        return model.maximize(y).build();
    }

    /** Cornuéjols and Dawande's split of random weights into halves, by least deviation. The relaxation gives 0. */
    static LinearProgram marketSplit(int rows, int items, long seed) {
        Random random = new Random(seed);
        ModelBuilder model = LinearProgram.builder();
        List<Variable> chosen = IntStream.range(0, items)
                .mapToObj(j -> model.variable("x" + j).binary())
                .toList();
        List<Expression> deviations = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            Expression sum = Expression.ZERO;
            int total = 0;
            for (Variable item : chosen) {
                int weight = random.nextInt(100);
                sum = sum.plus(weight, item);
                total += weight;
            }
            deviations.add(sum.plus(-Math.floor(total / 2.0)));
        }
        return model.minimize(model.normL1("off", deviations)).build();
    }
}
