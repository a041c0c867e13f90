package dev.farkas.integer.proving;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.proof.Combination;
import dev.farkas.integer.proof.Range;
import dev.farkas.number.Rational;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Relation;
import dev.farkas.solve.Budget;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Derives bounds, from single rows, for variables that have none. A rounded dual leaves a little of a basic variable's
 * cost over, and only a bound can make that up. They are loose on purpose, so they change no relaxation.
 */
final class MissingBounds {
    private static final int MOST_ROUNDS = 10;

    /** A derivation is as long as its row, so a row gives at most this many entries' worth. */
    private static final long MOST_ENTRIES_A_ROW = 250_000;

    private MissingBounds() {}

    static void derive(Argument argument, Range[] variables, List<Range> rows, Budget budget) {
        boolean found = true;
        for (int round = 0; found && round < MOST_ROUNDS; round++) {
            found = false;
            for (Range row : rows) {
                budget.checkpoint(row.terms().size());
                for (int sign = -1; sign <= 1; sign += 2) {
                    found |= row.has(sign) && fromSide(argument, variables, row, sign, budget);
                }
            }
        }
    }

    /** In {@code sign · row ≥ side}, each term is limited from below once the others are limited from above. */
    private static boolean fromSide(Argument argument, Range[] variables, Range row, int sign, Budget budget) {
        LinearForm terms = row.terms();
        int[] unlimited = IntStream.range(0, terms.size())
                .filter(k ->
                        !variables[terms.index(k)].has(-sign * terms.value(k).signum()))
                .toArray();
        if (unlimited.length > 1) return false;
        long entries = 0;
        boolean found = false;
        for (int k : unlimited.length == 1
                ? unlimited
                : IntStream.range(0, terms.size()).toArray()) {
            Range variable = variables[terms.index(k)];
            int side = sign * terms.value(k).signum();
            if (variable.has(side) || entries > MOST_ENTRIES_A_ROW) continue;
            entries += terms.size();
            budget.checkpoint(20L * terms.size());
            Combination sum = argument.combination().add(row, Rational.of(sign));
            for (int other = 0; other < terms.size(); other++) {
                if (other != k) {
                    sum.add(variables[terms.index(other)], terms.value(other).multiply(Rational.of(-sign)));
                }
            }
            Rational factor = Rational.of(sign).divide(terms.value(k));
            Rational limit = sum.side().multiply(factor);
            Rational loose = (side > 0 ? limit.floor() : limit.ceiling()).subtract(Rational.of(side));
            if (Math.abs(loose.doubleValue()) > Numbers.HUGE) continue;
            variables[terms.index(k)] = variable.with(sum.derive(new Relation(variable.terms(), side, loose), factor));
            found = true;
        }
        return found;
    }
}
