package dev.farkas.benchmarks.nonlinear;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One default solve and its check, in a heap of 1 GB. Anything less than a checked minimum is an error. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(jvmArgsAppend = "-Xmx1g")
public class ScalingBenchmark {
    @Param("CONTROL")
    public String model = "";

    @Param("10000")
    public int variables;

    private NonlinearProgram program = NonlinearProgram.builder().build();

    /** What the last solve counted. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counts {
        public long iterations;
    }

    @Setup
    public void build() {
        program = Scalable.valueOf(model).program(variables);
    }

    @Benchmark
    public void solve(Counts counts) {
        Result<?> result = Farkas.solve(program);
        if (result.status() != Status.OPTIMAL && result.status() != Status.LOCALLY_OPTIMAL) {
            throw new IllegalStateException(result.toString());
        }
        counts.iterations = result.iterations();
    }
}
