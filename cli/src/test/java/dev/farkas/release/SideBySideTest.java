package dev.farkas.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.experiments.generate.Family;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Progress;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every built-in algorithm, as a server would use it: many at once, and interrupted. */
class SideBySideTest {
    private record Job(String name, Problem<?> problem, Settings settings) {
        String outcome() {
            Result<?> result = Farkas.solve(problem, settings);
            return List.of(
                            name,
                            result,
                            result.iterations(),
                            result.statistics().get("work"),
                            result.certificate())
                    .toString();
        }
    }

    private static final List<Job> JOBS = new ArrayList<>();

    @BeforeAll
    static void pairEachExampleWithEachAlgorithm() throws IOException {
        ReadOptions plain = ReadOptions.defaults();
        for (String file : List.of(
                "diet.lp",
                "transport.mps",
                "knapsack.lp",
                "facility-location.lp",
                "tours/boreholes.tsp",
                "graphs/pipes.max",
                "graphs/depots.min",
                "graphs/crews.asn",
                "graphs/partners.edge",
                "nonlinear/parabolas.nl",
                "nonlinear/rosenbrock.nl",
                "nonlinear/portfolio.lp")) {
            add(file, plain);
        }
        add("graphs/roads.gr", plain.withParameter("source", "1").withParameter("target", "4"));
        add("games/rock-paper-scissors.csv", plain.withKind("game"));
        add("knapsacks/hike.csv", plain.withKind("knapsack").withParameter("capacity", "10"));
    }

    private static void add(String file, ReadOptions options) throws IOException {
        Problem<?> problem = ModelFiles.read(Baseline.ROOT.resolve("examples/" + file), options, warning -> {});
        for (String algorithm : Registry.standard().names(Solver.class)) {
            for (Precision precision : Precision.values()) {
                Settings settings = Settings.defaults()
                        .withAlgorithm(algorithm)
                        .withPrecision(precision)
                        .with(Settings.WORK_LIMIT, 1_000_000L);
                Job job = new Job(file + " by " + algorithm + " to " + precision, problem, settings);
                if (!algorithm.equals("scripted") && isTaken(job)) JOBS.add(job);
            }
        }
    }

    private static boolean isTaken(Job job) {
        try {
            return !job.outcome().isEmpty();
        } catch (UsageException refused) {
            return false;
        }
    }

    @Test
    void solvesAtOnceGiveWhatTheyGiveInTurn() throws Exception {
        List<String> inTurn = JOBS.stream().map(Job::outcome).toList();
        List<Callable<String>> calls = new ArrayList<>();
        for (Job job : JOBS) calls.addAll(Collections.nCopies(3, job::outcome));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<String>> atOnce = threads.invokeAll(calls);
            assertThat(atOnce).hasSizeGreaterThan(150);
            for (int k = 0; k < atOnce.size(); k++) {
                assertThat(atOnce.get(k).get()).isEqualTo(inTurn.get(k / 3));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void anInterruptedSolveMakesNoIterationAndLeavesTheInterruptSet() {
        for (Job job : JOBS) {
            Thread.currentThread().interrupt();
            Result<?> result = Farkas.solve(job.problem, job.settings);
            assertThat(Thread.interrupted()).as(job.name).isTrue();
            assertThat(result.iterations()).as(job.name).isZero();
            assertThat(result.status()).as(job.name + ": " + result).isNotEqualTo(Status.FAILED);
        }
    }

    /** Splits random weights in half in five ways at once, which takes a search for ever. */
    private static LinearProgram marketSplit() {
        Random random = new Random(1);
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int i = 0; i < 5; i++) model.addRow("r" + i, 1000, 1000);
        for (int j = 0; j < 40; j++) {
            model.setInteger(model.addVariable("x" + j, 0, 0, 1), true);
            for (int i = 0; i < 5; i++) model.addEntry(i, j, random.nextInt(100));
        }
        return model.build();
    }

    @Test
    void anInterruptEndsAllThreadsOfASolve() {
        LinearProgram wide = Family.named("planted-optimal")
                .generate(Map.of("rows", 600, "columns", 1500), 1)
                .program();
        for (LinearProgram program : List.of(wide, marketSplit())) {
            Listener interrupter = new Listener() {
                @Override
                public void progress(Progress progress) {
                    if (!helpers().isEmpty()) Thread.currentThread().interrupt();
                }
            };
            Result<?> result =
                    Farkas.solve(program, Settings.defaults().withThreads(3).withListener(interrupter));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(result.message()).contains("the solve was cancelled");
            assertThat(helpers()).isEmpty();
        }
    }

    private static Set<String> helpers() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("farkas "))
                .collect(Collectors.toSet());
    }
}
