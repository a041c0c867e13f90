package dev.farkas.benchmarks.rules;

import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Parts;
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

/** Times a whole solve with one rule, from the program in memory to the checked verdict. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RuleBenchmark {
    @Param("transport")
    public String model = "";

    @Param("dual")
    public String algorithm = "";

    @Param("pricing")
    public String key = "";

    @Param("steepest-edge")
    public String rule = "";

    @Param("")
    public String plugins = "";

    private LinearProgram program = LinearProgram.builder().build();
    private Settings settings = Settings.defaults();

    @Setup
    public void load() throws FormatException {
        program = new Model(model).load();
        settings = settings(algorithm, key, rule).withRegistry(Parts.registryFrom(plugins));
    }

    static Settings settings(String algorithm, String key, String rule) {
        return Settings.defaults().withAlgorithm(algorithm).with(key, rule);
    }

    @Benchmark
    public Result<?> solve() {
        return Farkas.solve(program, settings);
    }
}
