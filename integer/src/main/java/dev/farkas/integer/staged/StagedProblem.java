package dev.farkas.integer.staged;

import dev.farkas.linear.Sense;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A problem in which one decision is made at each stage, from 0, and leads from one state to the next. The values of
 * the decisions add up. Each method must give the same answer whenever it is asked.
 *
 * @param <S> the states, which must be immutable, with {@code equals} and {@code hashCode}
 * @param <D> the decisions
 */
public interface StagedProblem<S, D> {
    /** Returns whether the total is minimised or maximised. */
    Sense sense();

    /** Returns the number of decisions to be made. */
    int stages();

    /** Returns the state before the first decision. */
    S start();

    /** Returns the decisions that are open in a state. With none, the state is a dead end. */
    List<D> decisions(int stage, S state);

    /** Returns the state that a decision leads to. */
    S next(int stage, S state, D decision);

    /** Returns what a decision adds to the total, which must be finite. */
    double value(int stage, S state, D decision);

    /** Returns what ending in a state adds to the total, or nothing if the last decision must not lead there. */
    default OptionalDouble finalValue(S state) {
        return OptionalDouble.of(0);
    }
}
