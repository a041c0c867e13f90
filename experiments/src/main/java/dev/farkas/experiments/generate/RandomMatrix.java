package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;

/** A matrix of small whole numbers, with the same number of them in every column. */
final class RandomMatrix {
    private static final int LARGEST_ENTRY = 9;

    final int rowCount;
    final int columnCount;
    private final int perColumn;
    private final int[] rows;
    private final byte[] values;

    /** Draws a matrix of the given sizes, less the rows and columns that the caller will add itself. */
    RandomMatrix(Sizes sizes, int spareRows, int spareColumns, Dice dice) {
        rowCount = sizes.get(Sizes.ROWS) - spareRows;
        columnCount = sizes.get(Sizes.COLUMNS) - spareColumns;
        perColumn = Math.min(sizes.get(Sizes.PER_COLUMN), rowCount);
        long most = (long) columnCount * (perColumn + spareRows) + (long) spareColumns * rowCount;
        Sizes.limit(most, Sizes.MOST_NON_ZEROS, "non-zeros");
        rows = new int[columnCount * perColumn];
        values = new byte[rows.length];
        RowSampler sampler = new RowSampler(rowCount, dice);
        for (int j = 0; j < columnCount; j++) {
            System.arraycopy(sampler.draw(j, perColumn), 0, rows, j * perColumn, perColumn);
        }
        for (int k = 0; k < values.length; k++) values[k] = (byte) dice.nonZero(LARGEST_ENTRY);
    }

    /** Returns A x. */
    long[] times(long[] byColumn) {
        long[] product = new long[rowCount];
        for (int k = 0; k < rows.length; k++) product[rows[k]] += values[k] * byColumn[k / perColumn];
        return product;
    }

    /** Returns y A. */
    long[] transposedTimes(long[] byRow) {
        long[] product = new long[columnCount];
        for (int k = 0; k < rows.length; k++) product[k / perColumn] += values[k] * byRow[rows[k]];
        return product;
    }

    /** Puts the matrix in an empty model, with rows that have no sides yet and non-negative variables. */
    void addTo(BulkBuilder model) {
        for (int i = 0; i < rowCount; i++) model.addRow("r" + (i + 1));
        for (int j = 0; j < columnCount; j++) model.addVariable("x" + (j + 1));
        for (int k = 0; k < rows.length; k++) model.addEntry(rows[k], k / perColumn, values[k]);
    }
}
