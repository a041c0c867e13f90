package dev.farkas.integer.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each generator, alone, against the exact minimum of every cut over all feasible points. */
class ValidityTest {
    /** Notes what another generator makes, before the search has cleaned it. */
    private record Recording(CutGenerator generator, List<Constraint> made) implements CutGenerator {
        @Override
        public String name() {
            return generator.name();
        }

        @Override
        public void separate(Node node, Consumer<Constraint> cuts) {
            if (node.hasIncumbent()) return; // the cutoff may have tightened the bounds
            generator.separate(node, cut -> {
                made.add(cut);
                cuts.accept(cut);
            });
            IntStream.range(node.model().rowCount(), node.rowCount()).forEach(i -> made.add(node.row(i)));
        }
    }

    static List<String> generators() {
        return Registry.standard().names(CutGenerator.class);
    }

    @ParameterizedTest
    @MethodSource("generators")
    void noCutRemovesAFeasiblePoint(String name) {
        Supplier<CutGenerator> generator =
                Registry.standard().find(CutGenerator.class, name).orElseThrow();
        int checked = 0;
        for (long seed = 0; seed < 3000 && checked < 200; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            List<Constraint> made = new ArrayList<>();
            Farkas.solve(
                    program,
                    Settings.defaults()
                            .withAlgorithm("branch-and-bound")
                            .with(IntegerOptions.PROPAGATION, true)
                            .with(IntegerOptions.CUTS, List.of(() -> new Recording(generator.get(), made))));
            if (made.isEmpty()) continue;
            Enumeration points = Enumeration.of(program);
            for (Constraint cut : made.stream().distinct().limit(6).toList()) {
                double[] negated = new double[program.variableCount()];
                for (int k = 0; k < cut.terms().size(); k++) {
                    negated[cut.terms().index(k)] = -cut.terms().value(k);
                }
                double most = points.minimum(RealVector.of(negated))
                        .map(least -> -least.doubleValue())
                        .orElse(cut.upper());
                assertThat(most)
                        .as("seed %d: %s", seed, cut)
                        .isLessThan(cut.upper() + 1e-8 * (1 + cut.terms().norm()));
                checked++;
            }
        }
        assertThat(checked).as("cuts checked").isGreaterThanOrEqualTo(50);
    }
}
