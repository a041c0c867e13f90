package dev.farkas.integer.tour;

import dev.farkas.integer.model.Ordering;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Held and Karp's bound. A tour is a tree on all cities but the first, with two edges from the first; and adding a
 * penalty to all edges of a city changes every tour alike. So the lightest such 1-tree gives a bound, which subgradient
 * steps on the penalties raise. An edge's reduced cost is what it would add to that bound if it had to be used.
 */
final class OneTrees {
    private static final int MOST_STEPS = 1000;
    private static final long MOST_WORK = 1_000_000_000;
    private static final int PATIENCE = 15;

    private final Distances distances;
    private final Budget budget;
    private final int n;
    private double[] penalty;
    private final int[] degree;
    private final int[] parent;
    /** The cities but the first, each after its parent. */
    private final int[] order;
    /** The weight of the edge to the parent; for the first city, of the heavier of its two edges. */
    private final double[] weight;

    private double bound = Double.NEGATIVE_INFINITY;

    /** There must be at least three cities. */
    OneTrees(Distances distances, Budget budget) {
        this.distances = distances;
        this.budget = budget;
        n = distances.cityCount;
        penalty = new double[n];
        degree = new int[n];
        parent = new int[n];
        order = new int[n - 1];
        weight = new double[n];
    }

    double bound() {
        return bound;
    }

    /** Raises the bound towards the length of a tour, with steps that shrink whenever they stop helping. */
    void ascend(double length, DoubleConsumer listener) {
        double[] best = penalty.clone();
        double[] direction = new double[n];
        double scale = 1;
        long end = budget.work() + MOST_WORK;
        for (int step = 0, idle = 0; step < MOST_STEPS && scale > 1e-3 && budget.work() < end; step++) {
            double value = lightest();
            if (value > bound) {
                bound = value;
                best = penalty.clone();
                listener.accept(distances.roundUp(bound));
                idle = 0;
            } else if (++idle % PATIENCE == 0) {
                scale /= 2;
            }
            double squares = Arrays.stream(degree)
                    .mapToDouble(edges -> (edges - 2) * (edges - 2))
                    .sum();
            if (squares == 0 || distances.roundUp(bound) >= length) break;
            for (int city = 0; city < n; city++) {
                direction[city] = 0.7 * (degree[city] - 2) + 0.3 * direction[city];
                penalty[city] += scale * (length - value) / squares * direction[city];
            }
        }
        penalty = best;
        bound = lightest();
    }

    private double penalised(int from, int to) {
        return distances.of(from, to) + penalty[from] + penalty[to];
    }

    /** Finds the lightest 1-tree by Prim's method, and returns the bound that it gives. */
    private double lightest() {
        Arrays.setAll(order, k -> k + 1);
        Arrays.fill(weight, Double.POSITIVE_INFINITY);
        Arrays.fill(degree, 0);
        double total = -2 * Arrays.stream(penalty).sum();
        for (int taken = 1; taken < order.length; taken++) {
            int last = order[taken - 1];
            int nearest = taken;
            double least = Double.POSITIVE_INFINITY;
            for (int k = taken; k < order.length; k++) {
                int city = order[k];
                double through = penalised(last, city);
                if (through < weight[city]) {
                    weight[city] = through;
                    parent[city] = last;
                }
                if (weight[city] < least) {
                    least = weight[city];
                    nearest = k;
                }
            }
            int city = order[nearest];
            order[nearest] = order[taken];
            order[taken] = city;
            total += least;
            degree[city]++;
            degree[parent[city]]++;
            budget.checkpoint(2L * distances.price() * (order.length - taken));
        }
        for (int city : Ordering.lowest(2, n, 0, other -> penalised(0, other))) {
            weight[0] = penalised(0, city);
            total += weight[0];
            degree[city]++;
            degree[0]++;
        }
        return total;
    }

    /** Returns the reduced cost of each edge of a city: its weight less that of the heaviest edge it could replace. */
    double[] reducedCosts(int city) {
        double[] heaviest = new double[n];
        Arrays.fill(heaviest, city == 0 ? weight[0] : Double.NaN);
        if (city != 0) {
            heaviest[0] = weight[0];
            heaviest[city] = Double.NEGATIVE_INFINITY;
            for (int at = city; at != order[0]; at = parent[at]) {
                heaviest[parent[at]] = Math.max(heaviest[at], weight[at]);
            }
            for (int other : order) {
                if (Double.isNaN(heaviest[other])) heaviest[other] = Math.max(heaviest[parent[other]], weight[other]);
            }
        }
        for (int other = 0; other < n; other++) heaviest[other] = Math.max(penalised(city, other) - heaviest[other], 0);
        budget.checkpoint((6L + distances.price()) * n);
        return heaviest;
    }
}
