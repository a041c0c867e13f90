package dev.farkas.tour;

import dev.farkas.digest.Digest;
import dev.farkas.linear.LinearProgram;
import dev.farkas.network.Indices;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Verification;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable problem of finding the shortest round trip through some cities, whose distances are symmetric. */
public final class TravellingSalesman implements Problem<Tour> {
    /** Up to this size of a distance or coordinate, doubles hold the length of any tour of whole distances exactly. */
    public static final double LARGEST = 1e10;
    /** The most cities. */
    public static final int MOST_CITIES = 200_000;

    private final int cityCount;
    private final @Nullable Metric metric;
    /** The distances below the diagonal by rows, if there is no metric. */
    private final RealVector triangle;

    private final double[] x;
    private final double[] y;

    private TravellingSalesman(int cityCount, @Nullable Metric metric, RealVector triangle, double[] x, double[] y) {
        if (cityCount < 1 || cityCount > MOST_CITIES) {
            throw new IllegalArgumentException("there must be from 1 to " + MOST_CITIES + " cities, not " + cityCount);
        }
        this.cityCount = cityCount;
        this.metric = metric;
        this.triangle = triangle;
        this.x = vetted(x.clone(), "coordinate");
        this.y = vetted(y.clone(), "coordinate");
    }

    private static double[] vetted(double[] values, String what) {
        for (double value : values) {
            if (!(Math.abs(value) <= LARGEST)) {
                throw new IllegalArgumentException("the " + what + " " + value + " is past the limit of 1e10");
            }
        }
        return values;
    }

    /** Returns the problem on some points. */
    public static TravellingSalesman ofPoints(Metric metric, double[] x, double[] y) {
        if (x.length != y.length) throw new IllegalArgumentException("each city needs two coordinates");
        return new TravellingSalesman(x.length, metric, RealVector.of(), x, y);
    }

    /** Returns the problem with the distances below the diagonal, by rows: (1, 0), (2, 0), (2, 1), (3, 0) and so on. */
    public static TravellingSalesman ofTriangle(int cityCount, RealVector distances) {
        if (distances.size() != (long) cityCount * (cityCount - 1) / 2) {
            throw new IllegalArgumentException("each pair of cities needs one distance");
        }
        vetted(distances.toArray(), "distance");
        return new TravellingSalesman(cityCount, null, distances, new double[0], new double[0]);
    }

    /** Returns a problem of given distances with places to draw its cities at. */
    public TravellingSalesman withPlaces(double[] across, double[] up) {
        if (metric != null || across.length != cityCount || up.length != cityCount) {
            throw new IllegalArgumentException("only a problem of given distances takes places, one for each city");
        }
        return new TravellingSalesman(cityCount, null, triangle, across, up);
    }

    /** Returns the number of cities. */
    public int cityCount() {
        return cityCount;
    }

    /** Returns the distance between two cities, which is 0 from a city to itself. */
    public double distance(int from, int to) {
        if (from == to) return 0;
        return metric == null ? triangle.get(place(from, to)) : metric.distance(x[from], y[from], x[to], y[to]);
    }

    Rational exactDistance(int from, int to) {
        return metric == null && from != to ? triangle.exact(place(from, to)) : Rational.of((long) distance(from, to));
    }

    private static int place(int from, int to) {
        long row = Math.max(from, to);
        return (int) (row * (row - 1) / 2) + Math.min(from, to);
    }

    /** Returns where to draw a city, as east and north: its place on a map or, if there is none, on a circle. */
    public RealVector place(int city) {
        double angle = 2 * Math.PI * city / cityCount;
        if (x.length == 0) return RealVector.of(StrictMath.sin(angle), StrictMath.cos(angle));
        return metric == Metric.GEO ? RealVector.of(y[city], x[city]) : RealVector.of(x[city], y[city]);
    }

    /**
     * Returns the problem as an integer program, with Gavish and Graves's flow from the first city against subtours.
     *
     * @throws dev.farkas.plugin.UsageException if there are more than 1,000 cities
     */
    public LinearProgram program() {
        return FlowFormulation.of(this);
    }

    /** Returns a SHA-256 hash, in hexadecimal, of the metric and the points, or else of the exact distances. */
    public String digest() {
        Digest digest = new Digest().add(cityCount);
        if (metric == null) return digest.add("EXPLICIT").add(triangle).hexadecimal();
        return digest.add(metric.name())
                .add(RealVector.of(x))
                .add(RealVector.of(y))
                .hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return "branch-and-cut";
    }

    @Override
    public Check check(Tour tour, Precision precision) {
        Indices cities = tour.cities();
        if (cities.size() != cityCount) return rejected("the tour has " + cities.size() + " stops for " + this, "");
        BitSet visited = new BitSet();
        for (int city : cities.toArray()) {
            if (city < 0 || city >= cityCount) return rejected("there is no such city", "city " + (city + 1L));
            if (visited.get(city)) return rejected("the tour comes back", "city " + (city + 1));
            visited.set(city);
        }
        Rational length = Rational.ZERO;
        for (int k = 0; k < cityCount; k++) {
            length = length.add(exactDistance(cities.get(k), cities.get((k + 1) % cityCount)));
        }
        return Check.accepted(Verification.SOLUTION, length);
    }

    private static Check rejected(String condition, String where) {
        return Check.rejected(new Fault(condition, where, Double.NaN));
    }

    @Override
    public String toString() {
        return cityCount + (cityCount == 1 ? " city" : " cities");
    }
}
