package dev.farkas.integer.gomory;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.solver.IntegerSolver;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Run;
import java.util.List;
import java.util.Optional;

/** The algorithm {@code gomory}. Start reading at {@link CuttingPlanes}. */
public final class GomorySolver extends IntegerSolver {
    /** Some hundred megabytes, once the entries are big integers. */
    private static final long MOST_ENTRIES = 1_000_000;

    @Override
    public String name() {
        return "gomory";
    }

    @Override
    public String description() {
        return "Gomory's cutting planes in exact arithmetic, with no branching, for small models";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(IntegerOptions.PROOF);
    }

    @Override
    public Optional<String> whyNot(String key) {
        return Optional.ofNullable(
                switch (key.split("\\.", -1)[0]) {
                    case "branching", "node-selection" -> "it never branches; try branch-and-cut";
                    case "lp", "pricing", "ratio-test" ->
                        "it needs its own lexicographic simplex method to be sure to end";
                    default -> null;
                });
    }

    @Override
    protected Optional<LinearCertificate> search(LinearProgram program, Run run) {
        long columns = program.variableCount();
        long rows = program.rowCount() + columns;
        if (rows * columns > MOST_ENTRIES) {
            throw new UsageException("gomory needs a dense tableau of " + rows + " x " + columns
                    + " fractions for this model, and the limit is " + MOST_ENTRIES
                    + "; branch-and-cut makes Gomory cuts too, and keeps the model sparse");
        }
        Journal journal = run.isTracing() ? new CutTrace(program, run::trace) : new Journal() {};
        if (!proves(run)) return new CuttingPlanes(program, run, journal).solve();
        CutProof proof = new CutProof(program, run);
        Optional<LinearCertificate> found = new CuttingPlanes(program, run, Journal.both(journal, proof)).solve();
        if (found.isPresent() && found.get().claim() != Status.LIMIT) proof.conclude();
        return found;
    }
}
