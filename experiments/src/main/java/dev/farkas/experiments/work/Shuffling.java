package dev.farkas.experiments.work;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Puts the rows and columns of a program in a seeded order, which changes a solver's path but not the answer. */
final class Shuffling {
    private Shuffling() {}

    static LinearProgram of(Problem<?> problem, long seed) {
        if (!(problem instanceof LinearProgram program)) {
            throw new UsageException("only a linear or integer program has rows and columns to permute");
        }
        Random random = new Random(seed);
        int[] columns = shuffled(program.variableCount(), random);
        int[] rows = shuffled(program.rowCount(), random);
        return rearranged(program, rows, columns);
    }

    private static int[] shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static LinearProgram rearranged(LinearProgram program, int[] rows, int[] columns) {
        BulkBuilder copy = LinearProgram.bulkBuilder().setSense(program.sense()).setConstant(program.constant());
        int[] newRow = new int[program.rowCount()];
        for (int i : rows) {
            String name = program.rowNames().get(i);
            newRow[i] = copy.addRow(
                    name, program.rowLower().get(i), program.rowUpper().get(i));
            if (program.rowLower().isRational(i)) {
                copy.setRowLower(newRow[i], program.rowLower().exact(i));
            }
            if (program.rowUpper().isRational(i)) {
                copy.setRowUpper(newRow[i], program.rowUpper().exact(i));
            }
        }
        SparseMatrix matrix = program.matrix();
        for (int j : columns) {
            String name = program.variableNames().get(j);
            int column = copy.addVariable(
                    name,
                    program.costs().get(j),
                    program.lower().get(j),
                    program.upper().get(j));
            copy.setInteger(column, program.isInteger(j));
            if (program.costs().isRational(j)) {
                copy.setCost(column, program.costs().exact(j));
            }
            if (program.lower().isRational(j)) {
                copy.setLower(column, program.lower().exact(j));
            }
            if (program.upper().isRational(j)) {
                copy.setUpper(column, program.upper().exact(j));
            }
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                copy.addEntry(newRow[matrix.row(k)], column, matrix.values(), k);
            }
        }
        return copy.build();
    }
}
