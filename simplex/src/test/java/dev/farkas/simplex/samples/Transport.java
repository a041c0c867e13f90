package dev.farkas.simplex.samples;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import java.util.Random;

/** A feasible transport problem that takes some dozens of pivots, and that presolve leaves alone. */
public final class Transport {
    private Transport() {}

    public static LinearProgram of(int size) {
        Random random = new Random(size);
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int i = 0; i < size; i++) {
            model.addRow("supply" + i, Double.NEGATIVE_INFINITY, 20 + random.nextInt(5));
            model.addRow("demand" + i, 15 + random.nextInt(6), Double.POSITIVE_INFINITY);
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int route = model.addVariable(from + "-" + to, 1 + random.nextInt(99), 0, 12);
                model.addEntry(2 * from, route, 1).addEntry(2 * to + 1, route, 1);
            }
        }
        return model.build();
    }
}
