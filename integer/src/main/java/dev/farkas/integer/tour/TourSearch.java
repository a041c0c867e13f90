package dev.farkas.integer.tour;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.StartingPoint;
import dev.farkas.network.Graph;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Configuration;
import dev.farkas.problem.Status;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Progress;
import dev.farkas.solve.Result;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.tour.Tour;
import dev.farkas.tour.TravellingSalesman;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One solve: a good tour by local search, a bound by 1-trees, and then branch-and-cut on the edges whose reduced costs
 * allow them to be in a shorter tour.
 */
final class TourSearch {
    private static final int NEIGHBOURS = 7;
    private static final int FIRST_KICKS_PER_CITY = 5;
    private static final int KICKS_PER_CITY = 60;
    private static final int MOST_EDGES = 2_000_000;

    private final TravellingSalesman problem;
    private final Run run;
    private final int n;
    private int[] tour;
    private double length;
    private double bound = Double.NEGATIVE_INFINITY;
    private long nodes;

    TourSearch(TravellingSalesman problem, Run run) {
        this.problem = problem;
        this.run = run;
        n = problem.cityCount();
        tour = IntStream.range(0, n).toArray();
        length = IntStream.range(0, n)
                .mapToDouble(city -> problem.distance(city, (city + 1) % n))
                .sum();
    }

    Tour solve() {
        boolean shortest = true;
        try {
            if (n > 3) {
                shortest = search(new Distances(problem, run.budget()));
            } else {
                bound = length;
            }
        } catch (LimitException limit) {
            shortest = false;
        }
        report("end", bound);
        return new Tour(Cycle.fromFirstCity(tour), shortest);
    }

    private boolean search(Distances distances) {
        SplittableRandom random = new SplittableRandom(run.configuration().seed());
        int[][] nearest = new int[n][];
        Arrays.setAll(nearest, city -> {
            run.budget().checkpoint((2L + distances.price()) * n);
            return Ordering.lowest(NEIGHBOURS, n, city, other -> distances.of(city, other));
        });
        improve(distances, nearest, nearestNeighbourTour(distances, nearest), FIRST_KICKS_PER_CITY, random);

        OneTrees trees = new OneTrees(distances, run.budget());
        trees.ascend(length, least -> report("1-trees", least));
        if (bound >= length) return true;
        int[][] promising = new int[n][];
        Arrays.setAll(promising, city -> {
            double[] reduced = trees.reducedCosts(city);
            return Ordering.lowest(NEIGHBOURS, n, city, other -> reduced[other] + 1e-6 * distances.of(city, other));
        });
        improve(distances, promising, tour, KICKS_PER_CITY, random);
        return bound >= length || branchAndCut(new EdgeModel(usefulEdges(distances, trees), distances), promising);
    }

    private int[] nearestNeighbourTour(Distances distances, int[][] nearest) {
        int[] walk = new int[n];
        BitSet visited = new BitSet();
        for (int k = 1; k < n; k++) {
            int at = walk[k - 1];
            visited.set(at);
            walk[k] = Arrays.stream(nearest[at])
                    .filter(city -> !visited.get(city))
                    .findFirst()
                    .orElseGet(() -> {
                        run.budget().checkpoint((long) distances.price() * n);
                        return Ordering.lowest(
                                1, n, at, city -> visited.get(city) ? Double.MAX_VALUE : distances.of(at, city))[0];
                    });
        }
        return walk;
    }

    private void improve(
            Distances distances, int[][] neighbours, int[] start, long kicksPerCity, SplittableRandom random) {
        LocalSearch search = new LocalSearch(distances, neighbours, start, run.budget());
        try {
            search.improve(kicksPerCity * n, random);
        } finally {
            take(search.tour(), distances);
            report("local search", bound);
        }
    }

    private void take(int[] found, Distances distances) {
        if (distances.length(found) > length) return;
        tour = found;
        length = distances.length(found);
    }

    /** Returns the edges of the best tour, and those that a shorter one could have. */
    private Graph usefulEdges(Distances distances, OneTrees trees) {
        Cycle best = new Cycle(tour);
        Graph.Builder graph = Graph.builder(n);
        int count = 0;
        for (int city = 0; city < n; city++) {
            double[] reduced = trees.reducedCosts(city);
            for (int other = city + 1; other < n; other++) {
                boolean inTour = best.next(city, true) == other || best.next(city, false) == other;
                if (!inTour && distances.roundUp(trees.bound() + reduced[other]) >= length) continue;
                graph.add(city, other);
                if (++count > MOST_EDGES) throw run.budget().stop("over " + MOST_EDGES + " edges are left to search");
            }
        }
        run.count("edges_left", count);
        return graph.build();
    }

    private boolean branchAndCut(EdgeModel edges, int[][] neighbours) {
        Configuration options = run.configuration();
        List<Supplier<CutGenerator>> cuts =
                new ArrayList<>(List.of(() -> new Subtours(edges), () -> new Blossoms(edges)));
        cuts.addAll(options.get(TourSolver.CUTS));
        List<Supplier<Heuristic>> heuristics = new ArrayList<>(List.of(() -> new GuidedTour(edges, neighbours)));
        heuristics.addAll(options.get(TourSolver.HEURISTICS));
        Result<LinearCertificate> result = run.solve(
                edges.program(),
                settings -> settings.withAlgorithm("branch-and-cut")
                        .with(IntegerOptions.LAZY_CONSTRAINTS, () -> new Subtours(edges))
                        .with(IntegerOptions.CUTS, cuts)
                        .with(IntegerOptions.CUT_SELECTION, MostViolated::new)
                        .with(IntegerOptions.HEURISTICS, heuristics)
                        .with(IntegerOptions.PRESOLVE, List.of())
                        .with(IntegerOptions.GAP, options.get(TourSolver.GAP))
                        .withStart(new StartingPoint(RealVector.of(edges.pointOf(tour))))
                        .withListener(new Relay()));
        if (result.status() != Status.OPTIMAL && result.status() != Status.LIMIT) {
            throw new SolveException(result.message().orElse("the search has lost the tour that it started from"));
        }
        result.certificate().ifPresent(found -> {
            RealVector point = found instanceof LinearCertificate.IntegerOptimal best
                    ? best.point()
                    : ((LinearCertificate.Feasible) found).point();
            take(edges.components(edge -> point.get(edge) > 0.5).get(0), edges.distances);
        });
        return result.status() == Status.OPTIMAL;
    }

    private void report(String phase, double least) {
        bound = Math.max(bound, least);
        run.reportSearch(phase, nodes, 0, length, Math.min(bound, length));
    }

    /** Passes on what the search says, with the bound of the 1-trees while that is the better one. */
    private final class Relay implements Listener {
        @Override
        public void progress(Progress progress) {
            nodes = progress.nodes().orElse(0);
            bound = Math.max(bound, progress.bound().orElse(bound));
            double best = progress.objective() < length ? progress.objective() : length;
            run.reportSearch(progress.phase(), nodes, progress.openNodes().orElse(0), best, Math.min(bound, best));
        }

        @Override
        public boolean wantsTrace() {
            return run.isTracing();
        }

        @Override
        public void trace(String text) {
            run.trace(text);
        }
    }
}
