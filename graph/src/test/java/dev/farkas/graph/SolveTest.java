package dev.farkas.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.Matching;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    private static final Graph CHAIN = Graph.builder(3).add(0, 1).add(1, 2).build();

    /** Takes edges such as "sa 50" between nodes that are named by letters. */
    private static ShortestPath roads(String letters, String... edges) {
        Graph.Builder graph = Graph.builder(letters.length());
        RealVector.Builder lengths = RealVector.builder();
        for (String edge : edges) {
            graph.add(letters.indexOf(edge.charAt(0)), letters.indexOf(edge.charAt(1)));
            lengths.add(Double.parseDouble(edge.substring(3)));
        }
        return ShortestPath.undirected(
                graph.build().withNames(List.of(letters.split(""))), lengths.build(), 0, letters.length() - 1);
    }

    private static Settings tracingInto(List<String> lines) {
        return Settings.defaults().withListener(new Listener() {
            @Override
            public boolean wantsTrace() {
                return true;
            }

            @Override
            public void trace(String text) {
                lines.add(text);
            }
        });
    }

    @Test
    void theWorkedCasesHaveTheirWidths() {
        ShortestPath first = roads("sabt", "sa 50", "sb 30", "ab 30", "at 40", "bt 70");
        List<String> trace = new ArrayList<>();
        var cuts = (ShortestPathCertificate.Cuts)
                Farkas.solve(first, tracingInto(trace)).certificate().orElseThrow();
        assertThat(first.nodesAlong(0, cuts.path())).isEqualTo(Indices.of(0, 1, 3));
        assertThat(String.join("\n", trace))
                .containsSubsequence(
                        "{s} gets the width 30", "{s, b} gets the width 20", "{s, a, b} gets the width 40");

        Result<ShortestPathCertificate> second =
                Farkas.solve(roads("sabct", "sa 20", "sb 50", "sc 30", "ab 20", "bc 10", "at 50", "bt 40", "ct 40"));
        assertThat(second.objective()).hasValue(70);
        assertThat(((ShortestPathCertificate.Cuts) second.certificate().orElseThrow()).widths())
                .isEqualTo(RealVector.of(20, 10, 10, 30));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.2, 0.3",
        "9223372036854775807, 9223372036854775807, 18446744073709551614",
        "1/3, 1/7, 10/21",
        "1e308, 1e308, 2e308"
    })
    void sumsNeitherRoundNorWrap(String first, String second, String sum) {
        RealVector numbers = RealVector.ofExact(Rational.parse(first), Rational.parse(second));
        Graph parallel = Graph.builder(2).add(0, 1).add(0, 1).build();
        for (Problem<?> problem : List.of(
                ShortestPath.directed(CHAIN, numbers, 0, 2),
                new MaxFlow(parallel, numbers, 0, 1),
                new MinCostFlow(CHAIN, RealVector.of(1, 0, -1), RealVector.of(0, 0), RealVector.of(1, 1), numbers),
                new Assignment(Graph.builder(4).add(0, 2).add(1, 3).build(), 2, numbers, Sense.MINIMIZE),
                Matching.heaviest(Graph.builder(4).add(0, 1).add(2, 3).build(), numbers))) {
            assertThat(Farkas.solve(problem).exactObjective()).as("%s", problem).contains(Rational.parse(sum));
        }
    }

    @Test
    void doublesOfAnySizeAreTakenAtTheirWord() {
        Graph fork = Graph.builder(3).add(0, 1).add(1, 2).add(0, 2).build();
        Result<?> result = Farkas.solve(ShortestPath.directed(fork, RealVector.of(1e300, -5e-324, 1e300), 0, 2));
        assertThat(result.exactObjective()).contains(Rational.parse("1e300").subtract(Rational.parse("5e-324")));
    }

    @Test
    void aCommonDenominatorPastTheLimitIsRefused() {
        Graph.Builder loops = Graph.builder(1);
        RealVector.Builder lengths = RealVector.builder();
        for (int k = 1; k < 10_000; k++) {
            loops.add(0, 0);
            lengths.add(Rational.of(1, k));
        }
        assertThatThrownBy(() -> Farkas.solve(ShortestPath.directed(loops.build(), lengths.build(), 0, 0)))
                .hasMessageContaining("8192 bits");
    }

    @Test
    void aMethodRefusesWhatItCannotTake() {
        Settings settings = Settings.defaults().withAlgorithm("hopcroft-karp");
        assertThatThrownBy(() -> Farkas.solve(Matching.heaviest(CHAIN, RealVector.of(1, 2)), settings))
                .hasMessageContaining("weights");
        Graph triangle = Graph.builder(3).add(0, 1).add(1, 2).add(2, 0).build();
        assertThatThrownBy(() -> Farkas.solve(Matching.largest(triangle), settings))
                .hasMessageContaining("odd length");
        ShortestPath downhill = ShortestPath.directed(CHAIN, RealVector.of(1, -1), 0, 2);
        assertThatThrownBy(() -> Farkas.solve(downhill, settings.withAlgorithm("primal-dual")))
                .hasMessageContaining("bellman-ford can");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "primal-dual",
                "bellman-ford",
                "push-relabel",
                "dinic",
                "network-simplex",
                "hungarian",
                "hopcroft-karp",
                "blossom"
            })
    void limitsStopAMethodAndATraceChangesNoStep(String algorithm) {
        Settings plain = Settings.defaults().withAlgorithm(algorithm);
        for (int seed = 0; ; seed++) {
            Samples samples = new Samples(seed);
            Problem<?> problem = switch (algorithm) {
                case "primal-dual", "bellman-ford" -> samples.path(60, 0);
                case "push-relabel", "dinic" -> samples.maxFlow(60);
                case "network-simplex" -> samples.minCostFlow(20);
                case "hungarian" -> samples.assignment(60);
                case "hopcroft-karp" -> samples.bipartiteMatching(200);
                default -> samples.matching(60);
            };
            Result<?> whole = Farkas.solve(problem, plain);
            if (whole.iterations() == 0) continue;
            List<String> trace = new ArrayList<>();
            assertThat(Farkas.solve(problem, tracingInto(trace).withAlgorithm(algorithm))
                            .certificate())
                    .isEqualTo(whole.certificate());
            assertThat(trace).isNotEmpty();
            assertThat(Farkas.solve(problem, plain.with(Settings.ITERATION_LIMIT, whole.iterations() - 1))
                            .status())
                    .isEqualTo(Status.LIMIT);
            assertThat(Farkas.solve(problem, plain.with(Settings.WORK_LIMIT, 2L))
                            .status())
                    .isEqualTo(Status.LIMIT);
            return;
        }
    }

    private static Settings choosing(Function<ArcView, Integer> choice) {
        return Settings.defaults().with(GraphOptions.ENTERING, () -> new EnteringRule() {
            @Override
            public String name() {
                return "mine";
            }

            @Override
            public int chooseEntering(ArcView view) {
                return choice.apply(view);
            }
        });
    }

    @Property(seed = "1", tries = 300)
    void evenTheWorstEnteringRuleCannotCycle(@ForAll long seed) {
        MinCostFlow problem = new Samples(seed).minCostFlow(15);
        Settings leastGain = choosing(view -> IntStream.range(0, view.arcCount())
                .filter(view::isEligible)
                .boxed()
                .min(Comparator.comparing(view::gain))
                .orElse(ArcView.NONE));
        assertThat(Farkas.solve(problem, leastGain.with(Settings.ITERATION_LIMIT, 100_000L)))
                .hasToString(Farkas.solve(problem).toString());
    }

    @Test
    void aBrokenEnteringRuleIsNamed() {
        MinCostFlow problem = new MinCostFlow(
                CHAIN, RealVector.of(1, 0, -1), RealVector.of(0, 0), RealVector.of(1, 1), RealVector.of(1, 1));
        assertThat(Farkas.solve(problem, choosing(view -> ArcView.NONE)).toString())
                .contains("failed", "'mine' chose no arc");
        assertThat(Farkas.solve(problem, choosing(view -> 7)).toString()).contains("failed", "'mine' chose arc 7");
        assertThat(Farkas.solve(problem, choosing(view -> view.original(9))).toString())
                .contains("failed", "'mine' threw");
    }

    /** Each triangle shares a node with the last and is lighter, so the blossoms nest as deeply as they can. */
    @Test
    void longPathsAndDeepBlossomsNeedNoStack() {
        int triangles = 20_000;
        Graph.Builder graph = Graph.builder(2 * triangles + 1);
        RealVector.Builder weights = RealVector.builder();
        for (int k = 0; k < triangles; k++) {
            graph.add(2 * k, 2 * k + 1).add(2 * k + 1, 2 * k + 2).add(2 * k, 2 * k + 2);
            for (int edge = 0; edge < 3; edge++) weights.add(10 * triangles - k);
        }
        assertThat(Farkas.solve(Matching.heaviest(graph.build(), weights.build()))
                        .certificate()
                        .orElseThrow()
                        .edges()
                        .size())
                .isEqualTo(triangles);
        assertThat(Farkas.solve(Matching.largest(graph.build())).objective()).hasValue(triangles);
        MaxFlow flow = new MaxFlow(graph.build(), weights.build(), 0, 2 * triangles);
        assertThat(Farkas.solve(flow).objective()).hasValue(2 * (9 * triangles + 1));
    }
}
