package dev.farkas.integer.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import dev.farkas.tour.Metric;
import dev.farkas.tour.Tour;
import dev.farkas.tour.TravellingSalesman;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TourSolversTest {
    private static final Settings TABLE = Settings.defaults().withAlgorithm("held-karp");

    /** Distances with many ties, which may be negative or in tenths, and need not obey the triangle inequality. */
    private static TravellingSalesman arbitrary(long seed, int cities) {
        Random random = new Random(seed);
        int spread = 2 + random.nextInt(30);
        int shift = random.nextInt(4) == 0 ? spread / 2 : 0;
        double divisor = random.nextInt(4) == 0 ? 10 : 1;
        double[] triangle = new double[cities * (cities - 1) / 2];
        Arrays.setAll(triangle, k -> (random.nextInt(spread) - shift) / divisor);
        return TravellingSalesman.ofTriangle(cities, RealVector.of(triangle));
    }

    /** Far-apart triangles, on which the relaxation is as weak as it gets. */
    private static TravellingSalesman clustered(long seed, int cities) {
        Random random = new Random(seed);
        double[] x = new double[cities];
        double[] y = new double[cities];
        for (int k = 0; k < cities; k++) {
            x[k] = k % 3 == 0 ? random.nextInt(1000) : x[k - 1] + random.nextInt(200) - 100;
            y[k] = k % 3 == 0 ? random.nextInt(1000) : y[k - 1] + random.nextInt(200) - 100;
        }
        return TravellingSalesman.ofPoints(Metric.EUC_2D, x, y);
    }

    private static double shortestByTrial(TravellingSalesman problem, int at, int visited) {
        double least = visited == (1 << problem.cityCount()) - 1 ? problem.distance(at, 0) : Double.POSITIVE_INFINITY;
        for (int next = 0; next < problem.cityCount(); next++) {
            if ((visited >> next & 1) == 1) continue;
            least = Math.min(least, problem.distance(at, next) + shortestByTrial(problem, next, visited | 1 << next));
        }
        return least;
    }

    private static <C extends Certificate> double optimum(Problem<C> problem, Settings settings) {
        Result<C> result = Farkas.solve(problem, settings);
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        return result.objective().getAsDouble();
    }

    @Property(seed = "1", tries = 150)
    void bothMethodsAndTheIntegerProgramAgreeWithAllPermutations(@ForAll long seed) {
        TravellingSalesman problem = arbitrary(seed, 1 + Math.floorMod(seed, 8));
        double shortest = shortestByTrial(problem, 0, 1);
        assertThat(optimum(problem, TABLE)).isCloseTo(shortest, within(1e-9));
        assertThat(optimum(problem, Settings.defaults())).isCloseTo(shortest, within(1e-9));
        assertThat(optimum(problem.program(), Settings.defaults())).isCloseTo(shortest, within(1e-6));
    }

    /** On so few cities the local search leaves nothing to find, so here the search gets all edges and no start. */
    @Test
    void theCutsAndLazyConstraintsAloneLeadToTheTablesOptimum() {
        long blossoms = 0;
        for (long seed = 0; seed < 120; seed++) {
            TravellingSalesman problem = seed % 2 == 0 ? arbitrary(seed, 13) : clustered(seed, 13);
            Graph.Builder complete = Graph.builder(13);
            for (int pair = 0; pair < 13 * 13; pair++) {
                if (pair / 13 < pair % 13) complete.add(pair / 13, pair % 13);
            }
            EdgeModel edges = new EdgeModel(complete.build(), new Distances(problem, Budget.unlimited()));
            Tour best = Farkas.solve(problem, TABLE).certificate().orElseThrow();
            Result<LinearCertificate> result = Farkas.solve(
                    edges.program(),
                    Settings.defaults()
                            .with(IntegerOptions.LAZY_CONSTRAINTS, () -> new Subtours(edges))
                            .with(IntegerOptions.CUTS, List.of(() -> new Subtours(edges), () -> new Blossoms(edges)))
                            .with("heuristics", "off")
                            .withStart(new KnownOptimum(
                                    RealVector.of(edges.pointOf(best.cities().toArray())))));
            assertThat(result.objective().orElse(Double.NaN))
                    .as("%s", result)
                    .isCloseTo(optimum(problem, TABLE), within(1e-6));
            blossoms += result.statistics().getOrDefault("cuts_blossom", 0L).longValue();
        }
        assertThat(blossoms).isGreaterThan(10);
    }

    @Property(seed = "1", tries = 100)
    void toursOfBillionsAreToldApartByOne(@ForAll long seed) {
        Random random = new Random(seed);
        double[] triangle =
                random.ints(11 * 10 / 2, 0, 30).mapToDouble(k -> 1e9 + k).toArray();
        TravellingSalesman problem = TravellingSalesman.ofTriangle(11, RealVector.of(triangle));
        assertThat(optimum(problem, Settings.defaults())).isEqualTo(optimum(problem, TABLE));
    }

    @Test
    void anOddGridNeedsOneDiagonal() {
        double[] x = IntStream.range(0, 25).mapToDouble(k -> 10 * (k % 5)).toArray();
        double[] y = IntStream.range(0, 25)
                .mapToDouble(k -> 10 * Math.floorDiv(k, 5))
                .toArray();
        assertThat(optimum(TravellingSalesman.ofPoints(Metric.EUC_2D, x, y), Settings.defaults()))
                .isEqualTo(24 * 10 + 14);
    }

    @Test
    void atAnyLimitThereIsATourAndAValidBound() {
        TravellingSalesman problem = clustered(3, 60);
        Result<Tour> whole = Farkas.solve(problem);
        assertThat(whole.statistics()).containsKey("edges_left");
        for (int twentieth = 0; twentieth < 20; twentieth += 1 + twentieth / 3) {
            long limit = whole.statistics().get("work").longValue() * twentieth / 20;
            Result<Tour> part = Farkas.solve(problem, Settings.defaults().with(Settings.WORK_LIMIT, limit));
            assertThat(part.status()).isEqualTo(Status.LIMIT);
            assertThat(whole.objective().getAsDouble())
                    .isBetween(part.bound().getAsDouble(), part.objective().getAsDouble());
        }
    }

    @Test
    void theTableIsRefusedBeyondItsSize() {
        assertThatThrownBy(() -> Farkas.solve(clustered(1, 24), TABLE)).hasMessageContaining("up to 23 cities");
    }

    @Test
    void aTourThatSkipsOrRepeatsACityIsRejected() {
        TravellingSalesman problem = arbitrary(1, 4);
        for (int[] forged : new int[][] {{0, 1, 2}, {0, 1, 2, 2}, {0, 1, 2, 4}, {0, 1, 2, -1}, {0, 1, 2, 3, 0}}) {
            assertThat(problem.check(new Tour(Indices.of(forged), true), Precision.EXACT)
                            .passed())
                    .isFalse();
        }
    }
}
