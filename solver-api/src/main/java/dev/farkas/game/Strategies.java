package dev.farkas.game;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/**
 * A mixed strategy for each player of a {@link MatrixGame}. Both are optimal if the least that the one wins against any
 * pure reply is the most that the other loses.
 *
 * @param row the probability of each row
 * @param column the probability of each column
 */
public record Strategies(RealVector row, RealVector column) implements Certificate {
    @Override
    public Status claim() {
        return Status.OPTIMAL;
    }
}
