package dev.farkas.integer.oversight;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.plugin.Part;
import dev.farkas.simplex.oversight.Faults;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A part with its account. What it throws fails the solve in its name, and its work and time are added up.
 *
 * @param <P> the kind of part
 */
public final class Supervised<P extends Part> {
    public final P part;

    private final String kind;
    private final Budget budget;
    private long work;
    private long nanos;

    /** The kind is as in a sentence: "the cut generator". */
    public Supervised(String kind, P part, Budget budget) {
        this.kind = kind;
        this.part = part;
        this.budget = budget;
    }

    public void run(Consumer<P> call) {
        get(called -> {
            call.accept(called);
            return called;
        });
    }

    public <T> T get(Function<P, T> call) {
        long workBefore = budget.work();
        long started = System.nanoTime();
        try {
            return Objects.requireNonNull(call.apply(part), "it returned null");
        } catch (Exception | Error thrown) {
            throw new SolveException(this + " " + Faults.describeOrRethrow(thrown), thrown);
        } finally {
            nanos += System.nanoTime() - started;
            work += budget.work() - workBefore;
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

    public long work() {
        return work;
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
