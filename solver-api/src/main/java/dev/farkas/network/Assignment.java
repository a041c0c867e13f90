package dev.farkas.network;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The immutable problem of pairing rows with columns, each at most once and every member of the smaller side exactly
 * once. It is a graph whose first nodes are the rows and whose others are the columns, with an arc from a row to a
 * column for each pair that is allowed.
 */
public final class Assignment implements Problem<AssignmentCertificate> {
    private final Graph graph;
    private final int rowCount;
    private final RealVector costs;
    private final Sense sense;

    /** Creates a problem from a cost, or with {@link Sense#MAXIMIZE} a profit, for each arc. */
    public Assignment(Graph graph, int rowCount, RealVector costs, Sense sense) {
        this.graph = graph;
        this.rowCount = Objects.checkIndex(rowCount, graph.nodeCount() + 1);
        this.costs = graph.finiteByArc(costs, "cost");
        this.sense = sense;
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (graph.tail(arc) >= rowCount || graph.head(arc) < rowCount) {
                throw new IllegalArgumentException("arc " + (arc + 1) + " does not lead from a row to a column");
            }
        }
    }

    /** Returns the problem of a matrix, in which an infinity forbids a pair. Rows and columns are each named from 1. */
    public static Assignment of(Sense sense, double[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        Graph.Builder pairs = Graph.builder(rows.length + columns);
        RealVector.Builder costs = RealVector.builder();
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) throw new IllegalArgumentException("the rows differ in length");
            for (int j = 0; j < columns; j++) {
                if (Double.isInfinite(rows[i][j])) continue;
                pairs.add(i, rows.length + j);
                costs.add(rows[i][j]);
            }
        }
        List<String> names = IntStream.concat(IntStream.rangeClosed(1, rows.length), IntStream.rangeClosed(1, columns))
                .mapToObj(Integer::toString)
                .toList();
        return new Assignment(pairs.build().withNames(names), rows.length, costs.build(), sense);
    }

    /** Returns the rows and columns, and the pairs that are allowed. */
    public Graph graph() {
        return graph;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowCount;
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return graph.nodeCount() - rowCount;
    }

    /** Returns the cost or profit of each arc. */
    public RealVector costs() {
        return costs;
    }

    /** Returns whether the total is to be least or greatest. */
    public Sense sense() {
        return sense;
    }

    /** Tells whether a node must get a partner: its side is no larger than the other. */
    public boolean needsPartner(int node) {
        return node < rowCount ? rowCount <= columnCount() : columnCount() <= rowCount;
    }

    /** Returns the problem as a linear program, whose vertices are all whole. */
    public LinearProgram program() {
        return Programs.of(this);
    }

    /** Returns a SHA-256 hash, in hexadecimal, of all but the names. */
    public String digest() {
        return graph.digest().add(rowCount).add(sense.sign()).add(costs).hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return "hungarian";
    }

    @Override
    public Check check(AssignmentCertificate certificate, Precision precision) {
        return Rejection.unless(() -> AssignmentChecker.check(this, certificate));
    }

    @Override
    public String toString() {
        return "an assignment of " + rowCount + " rows and " + columnCount() + " columns, with " + graph.arcCount()
                + " pairs";
    }
}
