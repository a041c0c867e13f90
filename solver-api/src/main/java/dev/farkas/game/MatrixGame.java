package dev.farkas.game;

import dev.farkas.digest.Digest;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An immutable zero-sum game for two: a matrix of what the column player pays to the row player, who maximises. */
public final class MatrixGame implements Problem<Strategies> {
    private final List<String> rowNames;
    private final List<String> columnNames;
    private final RealVector payoffs;

    /**
     * Creates a game from its payoffs, row by row.
     *
     * @throws IllegalArgumentException if a player has no move or two of one name, or the payoffs do not fit or are not
     *     finite
     */
    public MatrixGame(List<String> rowNames, List<String> columnNames, RealVector payoffs) {
        this.rowNames = moves(rowNames);
        this.columnNames = moves(columnNames);
        this.payoffs = payoffs;
        if (payoffs.size() != (long) rowNames.size() * columnNames.size()) {
            throw new IllegalArgumentException("a game needs one payoff for each pair of moves");
        }
        if (!IntStream.range(0, payoffs.size()).allMatch(k -> Double.isFinite(payoffs.get(k)))) {
            throw new IllegalArgumentException("a payoff must be finite");
        }
    }

    /** Returns a game whose moves are named 1, 2, and so on. */
    public static MatrixGame of(double[]... rows) {
        RealVector.Builder payoffs = RealVector.builder();
        for (double[] row : rows) {
            if (row.length != rows[0].length) throw new IllegalArgumentException("the rows differ in length");
            for (double payoff : row) payoffs.add(payoff);
        }
        return new MatrixGame(numbered(rows.length), numbered(rows.length == 0 ? 0 : rows[0].length), payoffs.build());
    }

    private static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    private static List<String> moves(List<String> names) {
        if (names.isEmpty() || new HashSet<>(names).size() < names.size()) {
            throw new IllegalArgumentException("each player needs at least one move, and a different name for each");
        }
        return List.copyOf(names);
    }

    /** Returns the row player's moves. */
    public List<String> rowNames() {
        return rowNames;
    }

    /** Returns the column player's moves. */
    public List<String> columnNames() {
        return columnNames;
    }

    /** Returns the payoffs, row by row. */
    public RealVector payoffs() {
        return payoffs;
    }

    /** Returns what the row player gets for a pair of moves. */
    public Rational payoff(int row, int column) {
        return payoffs.exact(row * columnNames.size() + Objects.checkIndex(column, columnNames.size()));
    }

    /**
     * Returns the row player's problem: a probability for each row and then the value, which is at most the payoff
     * against each column. The duals of those first rows are minus the column player's strategy.
     */
    public LinearProgram program() {
        BulkBuilder model = LinearProgram.bulkBuilder().setSense(Sense.MAXIMIZE);
        int columns = columnNames.size();
        for (String name : columnNames) model.addRow("against." + name, 0, Double.POSITIVE_INFINITY);
        int total = model.addRow("total", 1, 1);
        for (int i = 0; i < rowNames.size(); i++) {
            model.addEntry(total, model.addVariable("play." + rowNames.get(i)), 1);
            for (int j = 0; j < columns; j++) model.addEntry(j, i, payoffs, i * columns + j);
        }
        int value = model.addVariable("value", 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int j = 0; j < columns; j++) model.addEntry(j, value, -1);
        return model.build();
    }

    /** Returns a SHA-256 hash, in hexadecimal, of the exact payoffs. Names are no part of it. */
    public String digest() {
        return new Digest().add(rowNames.size()).add(payoffs).hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return "minimax";
    }

    @Override
    public Check check(Strategies strategies, Precision precision) {
        return GameChecker.check(this, strategies, precision);
    }

    @Override
    public String toString() {
        return "a game of " + rowNames.size() + " rows and " + columnNames.size() + " columns";
    }
}
