package dev.farkas.experiments.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.experiments.stress.StressFailure.Kind;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntegerStressTest {
    private static final Settings GOMORY = Settings.defaults().withAlgorithm("gomory");

    private record Rule(String name) implements Part {}

    /** A whole solver with the options {@code gap} and {@code rules}. */
    private record Search(String name, BiFunction<LinearProgram, Run, LinearCertificate> method)
            implements Solver<LinearProgram, LinearCertificate> {
        @Override
        public Class<LinearProgram> problemType() {
            return LinearProgram.class;
        }

        @Override
        public boolean keepsIntegers() {
            return true;
        }

        @Override
        public List<Option<?>> options() {
            return List.of(Option.number("gap", 0, 0, 1, ""), Option.parts("rules", Rule.class, "on", ""));
        }

        @Override
        public LinearCertificate solve(LinearProgram program, Run run) {
            return method.apply(program, run);
        }
    }

    private static Settings broken(BiFunction<LinearProgram, Run, LinearCertificate> method) {
        return Settings.defaults().withAlgorithm(() -> new Search("broken", method));
    }

    private static LinearCertificate rightly(LinearProgram program) {
        return Farkas.solve(program, GOMORY).certificate().orElseThrow();
    }

    private static StressFailure firstFailure(Settings settings) {
        List<StressFailure> failures =
                Stress.of(settings).withFailureLimit(1).run(0, 100).failures();
        assertThat(failures).hasSize(1);
        return failures.get(0);
    }

    @Test
    void gomoryPasses() {
        StressReport report = Stress.of(GOMORY).run(0, 60);
        assertThat(report.failures()).isEmpty();
        assertThat(report.passed()).isEqualTo(60);
        assertThat(report.iterations()).isGreaterThan(3000);
    }

    /** Keeps each integer variable below its upper bound. */
    private static LinearCertificate overTightened(LinearProgram program, Run run) {
        BulkBuilder model = program.toBuilder();
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.isInteger(j)) {
                model.setUpper(
                        j, Math.max(program.lower().get(j), program.upper().get(j) - 1));
            }
        }
        LinearCertificate found = rightly(model.build());
        if (found instanceof LinearCertificate.IntegerOptimal) {
            run.reportSearch("", 1, 0, Double.NaN, program.sense().sign() * -1e6);
        }
        return found;
    }

    @Test
    void aWrongObjectiveIsShrunkAndSavedAsAnIntegerProgram(@TempDir Path folder) throws IOException {
        StressFailure failure = firstFailure(broken(IntegerStressTest::overTightened));
        assertThat(failure.kind()).isEqualTo(Kind.WRONG_OBJECTIVE);
        LinearProgram saved = ModelFiles.readLinear(failure.saveIn(folder), warning -> {});
        assertThat(saved.digest()).isEqualTo(failure.program().digest());
        assertThat(saved.variableCount()).isOne().isEqualTo(saved.integerCount());
        assertThat(saved.rowCount()).isZero();
    }

    @Test
    void aGapThatTheUserSetExcusesAnObjectiveBesideAValidBound() {
        Settings wide = broken(IntegerStressTest::overTightened).with("gap", "1");
        assertThat(Stress.of(wide).run(0, 1).passed()).isOne();
    }

    @Test
    void aWrongVerdictIsFound() {
        assertThat(firstFailure(broken((program, run) -> new LinearCertificate.IntegerInfeasible()))
                        .kind())
                .isEqualTo(Kind.WRONG_VERDICT);
    }

    @Test
    void aWrongBoundIsFoundAtALimitToo() {
        Settings boastful = broken((program, run) -> {
            run.reportSearch("", 1, 0, Double.NaN, program.sense().sign() * 1e6);
            throw new LimitException("enough");
        });
        assertThat(firstFailure(boastful).kind()).isEqualTo(Kind.WRONG_BOUND);
    }

    @Test
    void whatRemovesTheKnownOptimumIsNamed() {
        StressFailure failure = firstFailure(broken((program, run) -> {
            double[] optimum = run.givenStart(KnownOptimum.class)
                    .map(known -> known.point().toArray())
                    .orElse(new double[0]);
            List<String> terms = IntStream.range(0, optimum.length)
                    .filter(j -> optimum[j] > 0)
                    .mapToObj(j -> "2 " + program.variableNames().get(j))
                    .toList();
            if (terms.size() < 2) return rightly(program);
            throw new SolveException("the cut " + String.join(" + ", terms) + " <= 3 of 'pairs' removes the optimum");
        }));
        assertThat(failure.message()).isEqualTo("the cut 2 x1 + 2 x2 <= 3 of 'pairs' removes the optimum");
        assertThat(failure.knownOptimum()).contains(RealVector.of(1, 1));
    }

    @Test
    void anOptimumIsKnownOnlyIfThereIsNoOther() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").binary();
        Variable y = model.variable("y").binary();
        model.row("one", x.plus(y)).atMost(1);
        assertThat(known(model.maximize(x.plus(2, y)))).containsExactly(RealVector.of(0, 1));
        assertThat(known(model.maximize(x.plus(y)))).isEmpty();
        Variable z = model.variable("z").atMost(0.5);
        assertThat(known(model.maximize(x.plus(z)))).containsExactly(RealVector.of(1, 0, 0.5));
        assertThat(known(model.maximize(x))).isEmpty();
        assertThat(known(model.maximize(x.plus(y).plus(z)))).isEmpty();
    }

    private static List<RealVector> known(ModelBuilder model) {
        return ExactAnswer.of(model.build()).orElseThrow().point().stream().toList();
    }

    @Test
    void theAlgorithmOrElseTheOptionsAndPluginsChooseTheCases() {
        assertThat(Stress.of(GOMORY).hasIntegerCases()).isTrue();
        assertThat(Stress.of(Settings.defaults()).hasIntegerCases()).isFalse();

        Solver<?, ?> search = new Search("search", (program, run) -> rightly(program));
        Solver<?, ?> dual =
                Registry.standard().find(Solver.class, "dual").orElseThrow().get();
        Settings plain = Settings.defaults();
        Settings loaded = plain.withRegistry(Registry.standard().with(() -> new Rule("mine")));
        assertThat(Suite.between(dual, search, plain)).isEqualTo(Suite.LINEAR);
        assertThat(Suite.between(dual, search, plain.with("rules.mine", "off"))).isEqualTo(Suite.INTEGER);
        assertThat(Suite.between(dual, search, loaded)).isEqualTo(Suite.INTEGER);
        assertThat(Suite.between(dual, search, loaded.with("pricing", "devex"))).isEqualTo(Suite.LINEAR);
        assertThat(Suite.between(dual, dual, loaded.with("gap", "0"))).isEqualTo(Suite.LINEAR);
    }
}
