package dev.farkas.integer.part;

import dev.farkas.solve.Budget;
import java.util.SplittableRandom;

/** What a part may see of a search at any time. It is valid only during the call that it is passed to. */
public interface SearchView {
    /** Returns the program that is being searched. */
    Model model();

    /** Returns a variable's lower bound at the present node, or in the probe that is open. */
    double lower(int variable);

    /** Returns a variable's upper bound at the present node, or in the probe that is open. */
    double upper(int variable);

    /** Returns the lower bound that holds in the whole tree. */
    double globalLower(int variable);

    /** Returns the upper bound that holds in the whole tree. */
    double globalUpper(int variable);

    /** Returns the cliques and variable bounds. */
    Implications implications();

    /** Returns the history of branching. */
    PseudoCosts pseudoCosts();

    /** Returns the objective that a point must not exceed to be of use; infinite until there is an incumbent. */
    double cutoff();

    /** Tells whether a feasible point is known. */
    boolean hasIncumbent();

    /** Returns a variable's value in the best point known, which may be outside its bounds by now; else NaN. */
    double incumbentValue(int variable);

    /** Offers a point. It is checked on the user's own program; returns whether it has become the incumbent. */
    boolean offer(double[] point);

    /** Opens a probe. Only one can be open at a time, and it is closed when the part returns, at the latest. */
    Probe probe();

    /** Tells whether this search is one that a probe has started on a sub-problem. */
    boolean isSubproblem();

    /** Returns the number of threads that share the tree, each with parts of its own. */
    default int threadCount() {
        return 1;
    }

    /** Returns the number of nodes taken up so far, the present one included. */
    long nodeCount();

    /** Returns the solve's counters. A loop that can run long must call its {@code checkpoint}. */
    Budget budget();

    /** Returns the source of random choices, which follows from the solve's seed. */
    SplittableRandom random();
}
