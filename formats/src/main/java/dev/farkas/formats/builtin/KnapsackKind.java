package dev.farkas.formats.builtin;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.matrix.ItemReader;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The kind {@code knapsack}. */
public final class KnapsackKind implements ProblemKind<Knapsack, Packing> {
    private static final String ITEMS = "items";
    private static final String CAPACITY = "capacity";
    private static final String COUNT = "count";

    @Override
    public String name() {
        return "knapsack";
    }

    @Override
    public String description() {
        return "a 0/1, bounded or unbounded knapsack, from a table of items or in Pisinger's form";
    }

    @Override
    public Class<Knapsack> problemType() {
        return Knapsack.class;
    }

    @Override
    public List<String> parameters() {
        return List.of(CAPACITY, COUNT);
    }

    @Override
    public Knapsack read(ModelText text, ReadOptions options) throws IOException {
        if (options.sense().equals(Optional.of(Sense.MINIMIZE))) {
            throw new UsageException("a knapsack's value is always maximised");
        }
        String count = options.parameters().getOrDefault(COUNT, "1");
        long copies = ItemReader.copies(count)
                .orElseThrow(() -> new UsageException("the count must be a whole number from 0, or 'unlimited'"));
        String capacity = options.parameters().get(CAPACITY);
        return ItemReader.read(text, capacity == null ? null : capacity(capacity), copies);
    }

    private static Rational capacity(String text) {
        String advice = "the capacity must be a number from 0, such as 12.5, and not " + Excerpt.quote(text);
        try {
            Rational capacity = Rational.parse(text.trim());
            if (capacity.signum() >= 0) return capacity;
        } catch (NumberFormatException notANumber) {
            throw new UsageException(advice);
        }
        throw new UsageException(advice);
    }

    @Override
    public String digest(Knapsack problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(Knapsack problem, Packing packing) {
        return List.of(new Field.Vector(ITEMS, null, problem.names(), packing.counts()));
    }

    @Override
    public List<Field> answer(Knapsack problem, Packing packing, Precision precision) {
        List<String> names = new ArrayList<>();
        RealVector.Builder counts = RealVector.builder();
        for (int j = 0; j < problem.size(); j++) {
            if (packing.counts().signum(j) == 0) continue;
            names.add(problem.names().get(j));
            counts.add(packing.counts(), j);
        }
        return List.of(new Field.Vector(ITEMS, "Items taken", names, counts.build()));
    }

    @Override
    public Packing restore(Knapsack problem, Status claim, Fields fields) throws Mismatch {
        if (claim != Status.OPTIMAL && claim != Status.LIMIT) throw Mismatch.unprovable(claim);
        return new Packing(fields.vector(ITEMS, problem.names()), claim == Status.OPTIMAL);
    }

    @Override
    public Optional<LinearProgram> program(Knapsack problem) {
        return Optional.of(problem.program());
    }
}
