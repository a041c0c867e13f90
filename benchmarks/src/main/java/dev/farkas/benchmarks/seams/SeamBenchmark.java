package dev.farkas.benchmarks.seams;

import dev.farkas.benchmarks.harness.Model;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times a default solve, with the pricing rule behind one kind of {@link Seam}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SeamBenchmark {
    /** The JVM starts to note which classes a call meets after some hundreds of calls, and stops after 15,000. */
    private static final long PIVOTS_BEFORE = 3000;

    @Param("transport")
    public String model = "";

    @Param
    public Seam seam = Seam.BUILT_IN;

    private LinearProgram program = LinearProgram.builder().build();
    private Settings settings = Settings.defaults();

    @Setup
    public void load() throws FormatException, ReflectiveOperationException {
        program = new Model(model).load();
        settings = seam.settings();
        seam.predecessors().forEach(this::exercise);
    }

    private void exercise(Settings rule) {
        for (long left = PIVOTS_BEFORE; left > 0; ) {
            left -= Math.max(
                    1,
                    Farkas.solve(program, rule.with(Settings.ITERATION_LIMIT, left))
                            .iterations());
        }
    }

    @Benchmark
    public Result<?> solve() {
        return Farkas.solve(program, settings);
    }
}
