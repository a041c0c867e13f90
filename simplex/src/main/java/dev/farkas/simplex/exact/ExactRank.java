package dev.farkas.simplex.exact;

import dev.farkas.linear.LinearProgram;
import dev.farkas.solve.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The rank of part of a program's matrix, by elimination modulo two primes of 62 bits. It could come out too low only
 * if both divided every largest minor that is not zero.
 */
public final class ExactRank {
    private ExactRank() {}

    public static int of(LinearProgram program, BitSet rows, BitSet variables, Budget budget) {
        ExactLp lp = new ExactLp(program);
        IntegerLine[] square = new IntegerLine[Math.max(lp.rowCount, lp.columnCount)];
        Arrays.fill(square, new IntegerLine(0));
        variables.stream().forEach(j -> {
            square[j] = lp.columns[j];
            for (int k = 0; k < square[j].index.length; k++) {
                if (!rows.get(square[j].index[k])) square[j].value[k] = BigInteger.ZERO;
            }
        });
        return Math.max(
                new ModularLu(square, Modulus.number(0), budget).rank(),
                new ModularLu(square, Modulus.number(1), budget).rank());
    }
}
