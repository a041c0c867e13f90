package dev.farkas.formats.sketch;

import dev.farkas.network.Graph;
import java.util.Arrays;
import java.util.Random;

/** Gives nodes that stand in columns their heights, by local search: few crossings, and no arc through a node. */
final class Layers {
    private static final double ROW = 0.8;
    private static final int STARTS = 12;

    private final Graph graph;
    private final double[] x;
    private final int[] row;
    private final int rows;

    private Layers(Graph graph, double[] x) {
        this.graph = graph;
        this.x = x;
        row = new int[x.length];
        long fullest = Arrays.stream(x)
                .mapToLong(column ->
                        Arrays.stream(x).filter(other -> other == column).count())
                .max()
                .orElse(0);
        rows = (int) Math.max(fullest, Math.min(x.length, x.length < 8 ? 3 : 5));
    }

    /** Returns a height for each node, the least of them 0. */
    static double[] heights(Graph graph, double[] x) {
        Layers layers = new Layers(graph, x);
        Random random = new Random(0);
        int[] best = layers.row;
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < (graph.arcCount() > 50 ? 1 : STARTS); start++) {
            double cost = layers.descend(random);
            if (cost < least) {
                least = cost;
                best = layers.row.clone();
            }
        }
        int top = Arrays.stream(best).min().orElse(0);
        return Arrays.stream(best).mapToDouble(level -> ROW * (level - top)).toArray();
    }

    private double descend(Random random) {
        Arrays.fill(row, -1);
        for (int node = 0; node < row.length; node++) {
            int level = random.nextInt(rows);
            while (occupant(node, level) >= 0) level = (level + 1) % rows;
            row[node] = level;
        }
        double cost = cost();
        for (int pass = 0; pass < 4; pass++) {
            for (int move = 0; move < row.length * rows; move++) {
                int node = move / rows;
                int old = row[node];
                swap(node, move % rows);
                double changed = cost();
                if (changed < cost) {
                    cost = changed;
                } else {
                    swap(node, old);
                }
            }
        }
        return cost;
    }

    private void swap(int node, int level) {
        int other = occupant(node, level);
        if (other >= 0) row[other] = row[node];
        row[node] = level;
    }

    private int occupant(int node, int level) {
        for (int other = 0; other < row.length; other++) {
            if (x[other] == x[node] && row[other] == level) return other;
        }
        return -1;
    }

    private double cost() {
        double cost = 0;
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int tail = graph.tail(arc);
            int head = graph.head(arc);
            cost += 0.03 * Math.abs(row[tail] - row[head]);
            for (int node = 0; node < row.length; node++) {
                if (node != tail && node != head && passes(tail, head, node)) cost += 2;
            }
            for (int other = 0; other < arc; other++) {
                int from = graph.tail(other);
                int to = graph.head(other);
                if (side(tail, head, from) * side(tail, head, to) < 0
                        && side(from, to, tail) * side(from, to, head) < 0) {
                    cost++;
                }
            }
        }
        return cost;
    }

    private boolean passes(int tail, int head, int node) {
        double across = x[head] - x[tail];
        double down = ROW * (row[head] - row[tail]);
        double square = across * across + down * down;
        double along = (x[node] - x[tail]) * across + ROW * (row[node] - row[tail]) * down;
        double side = side(tail, head, node);
        return along > 0 && along < square && side * side < 0.1 * square;
    }

    private double side(int tail, int head, int node) {
        return ROW * ((x[head] - x[tail]) * (row[node] - row[tail]) - (x[node] - x[tail]) * (row[head] - row[tail]));
    }
}
