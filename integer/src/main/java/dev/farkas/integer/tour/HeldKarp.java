package dev.farkas.integer.tour;

import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import dev.farkas.tour.Tour;
import dev.farkas.tour.TravellingSalesman;
import java.util.Arrays;

/**
 * The algorithm {@code held-karp}: Bellman's and Held and Karp's dynamic program. The shortest path from the last city
 * through a set of others to one of them follows from those through the set without it. It takes n² 2ⁿ steps.
 */
public final class HeldKarp implements Solver<TravellingSalesman, Tour> {
    private static final int MOST_CITIES = 23;

    @Override
    public String name() {
        return "held-karp";
    }

    @Override
    public String description() {
        return "for the travelling salesman: the dynamic program over sets, up to " + MOST_CITIES + " cities";
    }

    @Override
    public Class<TravellingSalesman> problemType() {
        return TravellingSalesman.class;
    }

    @Override
    public Tour solve(TravellingSalesman problem, Run run) {
        if (problem.cityCount() > MOST_CITIES) {
            throw new UsageException("held-karp takes up to " + MOST_CITIES + " cities, since its table doubles with"
                    + " each, and this problem has " + problem.cityCount()
                    + "; leave out --algorithm for branch-and-cut");
        }
        Distances distances = new Distances(problem, run.budget());
        int home = problem.cityCount() - 1;
        // A path's own end is left out of its set, which halves the table.
        double[][] shortest = new double[home][];
        Arrays.setAll(shortest, end -> new double[1 << (home - 1)]);
        for (int set = 0; set < 1 << home; set++) {
            for (int ends = ~set & ((1 << home) - 1); ends != 0; ends &= ends - 1) {
                int end = Integer.numberOfTrailingZeros(ends);
                int before = best(shortest, distances, set, end);
                shortest[end][without(set, end)] = before == home
                        ? distances.of(home, end)
                        : shortest[before][without(set, before)] + distances.of(before, end);
            }
            run.budget().checkpoint((long) home * home);
        }
        run.count("states", (long) home << Math.max(home - 1, 0));
        int[] tour = new int[home + 1];
        tour[0] = home;
        for (int k = 1, set = (1 << home) - 1; k <= home; set &= ~(1 << tour[k++])) {
            tour[k] = best(shortest, distances, set, tour[k - 1]);
        }
        return new Tour(Cycle.fromFirstCity(tour), true);
    }

    /**
     * Returns the city of a set from which to reach another after all of the set; the last city if the set is empty.
     */
    private static int best(double[][] shortest, Distances distances, int set, int next) {
        int best = shortest.length;
        double least = Double.POSITIVE_INFINITY;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int city = Integer.numberOfTrailingZeros(rest);
            double length = shortest[city][without(set, city)] + distances.of(city, next);
            if (length < least) {
                least = length;
                best = city;
            }
        }
        return best;
    }

    /** Closes up the bit of one city. */
    private static int without(int set, int city) {
        return (set & ((1 << city) - 1)) | (set >> (city + 1) << city);
    }
}
