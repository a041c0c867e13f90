package dev.farkas.integer.gomory;

import dev.farkas.integer.gomory.LexicographicSimplex.Outcome;
import dev.farkas.linear.LinearProgram;
import dev.farkas.solve.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A relaxation that is kept at its lexicographically least vertex while cuts come and go. */
final class CutLoop {
    /** Past this many more bits than the first vertex had, a single pivot could outlast a time limit. */
    private static final int MOST_GROWTH = 16_384;

    final Relaxation relaxation;
    final LexicographicSimplex simplex;
    final Separator separator;

    private final Run run;
    private final Journal journal;
    private long cuts;
    private int firstBits;

    /** The order is the objective and then the integer variables, or the other way round; continuous ones come last. */
    CutLoop(LinearProgram program, boolean objectiveFirst, Run run, Journal journal) {
        this.run = run;
        this.journal = journal;
        relaxation = new Relaxation(program, run.budget());
        List<Goal> goals = new ArrayList<>(relaxation.goals(true));
        goals.add(objectiveFirst ? 0 : goals.size(), new Goal(relaxation.objective, 1));
        goals.addAll(relaxation.goals(false));
        simplex = new LexicographicSimplex(relaxation.tableau, goals, run.budget());
        separator = new Separator(relaxation.tableau, simplex);
    }

    /** Solves the relaxation. A verdict of unbounded leaves it open whether there is any point. */
    Outcome start() {
        journal.started(relaxation);
        Outcome outcome;
        if (relaxation.limitsCross()) {
            outcome = Outcome.INFEASIBLE;
        } else {
            outcome = relaxation.moveToVertex() ? simplex.solve() : Outcome.UNBOUNDED;
        }
        firstBits = relaxation.tableau.bits();
        if (outcome == Outcome.OPTIMAL) journal.solved(relaxation);
        if (outcome == Outcome.INFEASIBLE) journal.emptied(relaxation);
        return outcome;
    }

    /** Adds a cut, solves again and drops the cuts that have gone slack. Tells whether any point is left. */
    boolean apply(Cut cut) {
        if (growth() > MOST_GROWTH) {
            throw run.budget().stop("the cuts have made numbers of over " + MOST_GROWTH + " bits; try branch-and-cut");
        }
        journal.added(cut, relaxation.tableau.add(cut, ++cuts));
        run.count(cut.rule().name().toLowerCase(Locale.ROOT) + "_cuts", 1);
        if (!simplex.resolve()) {
            journal.emptied(relaxation);
            return false;
        }
        relaxation.tableau.dropSlackCuts().forEach(journal::dropped);
        journal.solved(relaxation);
        return true;
    }

    long cuts() {
        return cuts;
    }

    /** Returns the bits by which the cuts have lengthened the tableau's numbers. */
    int growth() {
        return relaxation.tableau.bits() - firstBits;
    }
}
