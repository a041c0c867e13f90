package dev.farkas.integer.presolve;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.oversight.OptimumWatch;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.solve.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies the quick steps in rounds until they stall, then the slow ones, and again while that pays. */
public final class Presolver {
    private static final int MOST_QUICK_ROUNDS = 30;
    private static final int MOST_SLOW_ROUNDS = 4;
    /** A round that removes less than this share of the model is the last of its kind. */
    private static final double WORTHWHILE = 0.002;

    private final Run run;
    private final OptimumWatch watch;
    private final boolean mayRemovePoints;
    private final boolean top;
    private final List<Supervised<PresolveStep>> steps;
    /** The model that each step has last found nothing in. */
    private final Map<Supervised<PresolveStep>, Mip> exhausted = new HashMap<>();

    private @Nullable Mip mip;
    private long changes;

    /** Only the top search, not that of a sub-problem, has statistics and all its slow rounds. */
    public Presolver(Run run, OptimumWatch watch, boolean mayRemovePoints, boolean top) {
        this.run = run;
        this.watch = watch;
        this.mayRemovePoints = mayRemovePoints;
        this.top = top;
        steps = Supervised.allOf("the presolve step", IntegerOptions.PRESOLVE, run);
    }

    /**
     * Returns the reduced model, or null if there is no feasible point.
     *
     * @param compact whether fixed variables must go even if there are no steps
     */
    public @Nullable Mip reduce(Mip given, boolean compact) {
        if (given.hasCrossedBounds()) return null;
        if (steps.isEmpty() && !compact) return given;
        mip = new Batch(given, mayRemovePoints, run.budget()).apply();
        quickRounds();
        for (int round = 0; round < (top ? MOST_SLOW_ROUNDS : 1); round++) {
            long before = changes;
            boolean worthwhile = round(true);
            if (changes > before) worthwhile |= quickRounds();
            if (!worthwhile) break;
        }
        return mip;
    }

    private boolean quickRounds() {
        int rounds = 0;
        while (rounds < MOST_QUICK_ROUNDS && round(false)) rounds++;
        return rounds > 0;
    }

    private boolean round(boolean slow) {
        long before = changes;
        for (Supervised<PresolveStep> step : steps) {
            if (mip != null && step.get(PresolveStep::isSlow) == slow && !mip.equals(exhausted.get(step))) {
                apply(step, mip);
            }
        }
        return mip != null && changes - before > WORTHWHILE * (mip.variableCount() + mip.rowCount());
    }

    private void apply(Supervised<PresolveStep> step, Mip model) {
        Batch batch = new Batch(model, mayRemovePoints, run.budget());
        run.budget().checkpoint(6L * model.entryCount() + 100);
        step.run(part -> part.reduce(model, batch));
        if (top) {
            run.count(step.key("presolve"), batch.changes());
            step.bookTime(run, "presolve");
        }
        if (batch.changes() == 0) {
            exhausted.put(step, model);
            return;
        }
        exhausted.clear();
        changes += batch.changes();
        mip = batch.apply();
        watch.afterReduction(mip, step);
    }
}
