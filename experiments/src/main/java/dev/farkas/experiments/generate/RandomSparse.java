package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;

/** Random rows and costs. A hidden point makes the program feasible, and a box around every variable bounds it. */
final class RandomSparse {
    private RandomSparse() {}

    static Instance generate(BulkBuilder model, Sizes sizes, Dice dice) {
        RandomMatrix matrix = new RandomMatrix(sizes, 0, 0, dice);
        matrix.addTo(model);
        long[] hidden = new long[matrix.columnCount];
        for (int j = 0; j < hidden.length; j++) {
            int upper = dice.between(10, 100);
            hidden[j] = dice.between(1, upper - 1);
            model.setUpper(j, upper).setCost(j, dice.nonZero(1000));
        }
        long[] activity = matrix.times(hidden);
        for (int i = 0; i < activity.length; i++) {
            double value = (double) activity[i];
            if (dice.oneIn(5)) {
                model.setRowLower(i, value).setRowUpper(i, value);
            } else if (dice.oneIn(2)) {
                model.setRowLower(i, value - dice.between(1, 100));
            } else {
                model.setRowUpper(i, value + dice.between(1, 100));
            }
        }
        return Instance.withUnknownOptimum(model.build());
    }
}
