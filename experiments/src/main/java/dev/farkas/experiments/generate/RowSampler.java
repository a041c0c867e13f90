package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import java.util.stream.IntStream;

/** Draws the distinct rows of one column after another, each in time proportional to their number. */
final class RowSampler {
    private final int rowCount;
    private final Dice dice;

    /** The distances from a column's first row to the others, kept in whatever order the last draw left them. */
    private final int[] offsets;

    RowSampler(int rowCount, Dice dice) {
        this.rowCount = rowCount;
        this.dice = dice;
        offsets = IntStream.range(1, rowCount).toArray();
    }

    /** The first row is on the wrapped diagonal, so a matrix has full structural rank, and a wide one no empty row. */
    int[] draw(int column, int count) {
        int[] rows = new int[count];
        rows[0] = column % rowCount;
        for (int k = 1; k < count; k++) {
            int chosen = dice.between(k - 1, offsets.length - 1);
            int offset = offsets[chosen];
            offsets[chosen] = offsets[k - 1];
            offsets[k - 1] = offset;
            rows[k] = (rows[0] + offset) % rowCount;
        }
        return rows;
    }
}
