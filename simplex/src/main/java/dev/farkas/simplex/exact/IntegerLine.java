package dev.farkas.simplex.exact;

import java.math.BigInteger;

/** A sparse row or column of whole numbers. */
final class IntegerLine {
    final int[] index;
    final BigInteger[] value;

    IntegerLine(int length) {
        index = new int[length];
        value = new BigInteger[length];
    }

    BigInteger dot(BigInteger[] vector) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < index.length; k++) sum = sum.add(value[k].multiply(vector[index[k]]));
        return sum;
    }

    /** Returns the transpose of a square matrix. */
    static IntegerLine[] transpose(IntegerLine[] lines) {
        int[] counts = new int[lines.length];
        for (IntegerLine line : lines) {
            for (int across : line.index) counts[across]++;
        }
        IntegerLine[] result = new IntegerLine[lines.length];
        for (int i = 0; i < result.length; i++) result[i] = new IntegerLine(counts[i]);
        for (int j = 0; j < lines.length; j++) {
            for (int k = 0; k < lines[j].index.length; k++) {
                int i = lines[j].index[k];
                result[i].index[--counts[i]] = j;
                result[i].value[counts[i]] = lines[j].value[k];
            }
        }
        return result;
    }
}
