package dev.farkas.integer.oversight;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.simplex.oversight.Faults;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A part with its account. What it throws fails the solve in its name, and its time is added up.
 *
 * @param <P> the kind of part
 */
public final class Supervised<P extends Part> {
    public final P part;

    private final String kind;
    private long nanos;

    private Supervised(String kind, P part) {
        this.kind = kind;
        this.part = part;
    }

    /** Creates the part that an option chooses. The kind is as in a sentence: "the branching rule". */
    public static <P extends Part> Supervised<P> of(String kind, Option<Supplier<P>> option, Run run) {
        return new Supervised<>(kind, run.configuration().create(option));
    }

    /** Creates all the parts that an option chooses. */
    public static <P extends Part> List<Supervised<P>> allOf(String kind, Option<List<Supplier<P>>> option, Run run) {
        return run.configuration().createAll(option).stream()
                .map(part -> new Supervised<>(kind, part))
                .toList();
    }

    public void run(Consumer<P> call) {
        get(called -> {
            call.accept(called);
            return called;
        });
    }

    public <T> T get(Function<P, T> call) {
        long started = System.nanoTime();
        try {
            return Objects.requireNonNull(call.apply(part), "it returned null");
        } catch (Exception | Error thrown) {
            throw new SolveException(this + " " + Faults.describeOrRethrow(thrown), thrown);
        } finally {
            nanos += System.nanoTime() - started;
        }
    }

    /** Returns the failure of a solve for which this part is to blame. */
    public SolveException blame(String fault) {
        return new SolveException(this + " " + fault);
    }

    /** Fails the solve unless a constraint has finite coefficients on different variables that exist. */
    public void vet(Constraint constraint, int variableCount) {
        Terms terms = constraint.terms();
        BitSet seen = new BitSet();
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.index(k);
            if (j < 0 || j >= variableCount) throw blame("used variable " + j + " of " + variableCount);
            if (seen.get(j)) throw blame("used variable " + j + " twice in one constraint");
            if (!Double.isFinite(terms.value(k))) throw blame("gave a coefficient of " + terms.value(k));
            seen.set(j);
        }
        if (Double.isNaN(constraint.lower()) || Double.isNaN(constraint.upper())) throw blame("gave a side of NaN");
    }

    /** Returns the name of one of the part's statistics. */
    public String key(String group) {
        return group + "_" + part.name().replace('-', '_');
    }

    /** Moves the time so far to the run's statistics. */
    public void bookTime(Run run, String key) {
        run.measure("seconds_" + key, nanos / 1e9);
        nanos = 0;
    }

    @Override
    public String toString() {
        return kind + " '" + part.name() + "'";
    }
}
