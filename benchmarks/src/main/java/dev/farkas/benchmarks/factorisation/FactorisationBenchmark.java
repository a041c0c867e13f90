package dev.farkas.benchmarks.factorisation;

import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Parts;
import dev.farkas.formats.FormatException;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Farkas;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Replays a recorded solve to one factorisation. The figures that count are the {@link CallTimes}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class FactorisationBenchmark {
    @Param("transport")
    public String model = "";

    @Param("forrest-tomlin")
    public String factorisation = "";

    @Param("")
    public String plugins = "";

    private Registry registry = Registry.standard();
    private List<Step> steps = List.of();

    /** Solves repeat, so every JVM makes the same recording. */
    @Setup
    public void load() throws FormatException {
        registry = Parts.registryFrom(plugins);
        Recording recording = new Recording();
        Farkas.solve(new Model(model).load(), recording.settings());
        steps = recording.steps();
    }

    @Benchmark
    public void replay(CallTimes times) {
        Replay replay = Replay.to(registry, factorisation);
        for (Step step : steps) replay.perform(step);
        times.add(replay);
    }
}
