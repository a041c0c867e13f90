package dev.farkas.simplex.samples;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded small programs with everything that troubles a solver: ties, dependent rows, odd bounds and bad scaling. */
public final class RandomPrograms {
    private RandomPrograms() {}

    /** Returns a program of up to so many rows and variables; about half are feasible and bounded. */
    public static LinearProgram of(long seed, int size) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int rows = random.nextInt(size + 1);
        int variables = random.nextInt(size + 1);
        int[][] matrix = matrix(random, rows, variables);
        boolean feasible = random.nextInt(4) > 0;
        boolean bounded = random.nextInt(3) > 0;
        int spread = random.nextInt(3) == 0 ? 1 + random.nextInt(5) : 0;
        int[] point = random.ints(variables, -2, 4).toArray();
        BulkBuilder model = LinearProgram.bulkBuilder().setConstant(random.nextInt(3));
        int sense = random.nextBoolean() ? 1 : -1;
        model.setSense(sense > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE);

        Rational[] rowScale = new Rational[rows];
        int[] duals = new int[rows];
        for (int i = 0; i < rows; i++) {
            int activity = feasible ? 0 : random.nextInt(3) - 1;
            for (int j = 0; j < variables; j++) activity += matrix[i][j] * point[j];
            double[] sides = around(random, activity);
            duals[i] = multiplier(random, sides);
            rowScale[i] = powerOfTen(random, spread);
            model.addRow("r" + i, scaled(sides[0], rowScale[i]), scaled(sides[1], rowScale[i]));
        }
        for (int j = 0; j < variables; j++) {
            double[] bounds = around(random, point[j]);
            int cost = bounded ? multiplier(random, bounds) : random.nextInt(7) - 3;
            Rational scale = powerOfTen(random, spread);
            Rational inverse = Rational.ONE.divide(scale);
            model.addVariable("x" + j, 0, scaled(bounds[0], inverse), scaled(bounds[1], inverse));
            for (int i = 0; i < rows; i++) {
                if (bounded) cost += duals[i] * matrix[i][j];
                model.addEntry(i, j, scaled(matrix[i][j], scale.multiply(rowScale[i])));
            }
            model.setCost(j, scaled(sense * cost, scale));
        }
        return model.build();
    }

    private static int[][] matrix(Random random, int rows, int variables) {
        int[][] matrix = new int[rows][variables];
        double density = random.nextBoolean() ? random.nextDouble() : 2.5 / (1 + Math.min(rows, variables));
        int largest = random.nextBoolean() ? 1 : 9;
        for (int i = 0; i < rows; i++) {
            boolean dependent = i > 0 && random.nextInt(6) == 0;
            int[] first = matrix[random.nextInt(Math.max(i, 1))];
            int[] second = matrix[random.nextInt(Math.max(i, 1))];
            int a = random.nextInt(5) - 2;
            int b = random.nextInt(2);
            for (int j = 0; j < variables; j++) {
                if (dependent) {
                    matrix[i][j] = a * first[j] + b * second[j];
                } else if (random.nextDouble() < density) {
                    matrix[i][j] = (1 + random.nextInt(largest)) * (random.nextBoolean() ? 1 : -1);
                }
            }
        }
        for (int j = 1; j < variables; j++) {
            if (random.nextInt(8) > 0) continue;
            int source = random.nextInt(j);
            int factor = random.nextInt(5) - 2;
            for (int[] row : matrix) row[j] = factor * row[source];
        }
        return matrix;
    }

    /** Returns bounds of any kind that hold a value, often tightly. */
    private static double[] around(Random random, int value) {
        double lower = value - random.nextInt(2) * random.nextInt(4);
        double upper = value + random.nextInt(2) * random.nextInt(4);
        return switch (random.nextInt(9)) {
            case 0 -> new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY};
            case 1, 2, 3 -> new double[] {lower, POSITIVE_INFINITY};
            case 4, 5 -> new double[] {NEGATIVE_INFINITY, upper};
            default -> new double[] {lower, upper};
        };
    }

    /** Returns a dual value whose sign the bounds allow. */
    private static int multiplier(Random random, double[] bounds) {
        int value = random.nextInt(2) * (random.nextInt(7) - 3);
        return Double.isFinite(bounds[value > 0 ? 0 : 1]) ? value : 0;
    }

    private static Rational powerOfTen(Random random, int spread) {
        return Rational.parse("1e" + (random.nextInt(2 * spread + 1) - spread));
    }

    private static double scaled(double value, Rational scale) {
        return Double.isFinite(value)
                ? Rational.of((long) value).multiply(scale).doubleValue()
                : value;
    }

    /** Returns the same program with its rows and variables in another order. */
    public static LinearProgram permuted(LinearProgram program, long seed) {
        Random random = new Random(seed);
        BulkBuilder model =
                LinearProgram.bulkBuilder().setSense(program.sense()).setConstant(program.constant());
        int[] newRow = new int[program.rowCount()];
        for (int i : shuffled(program.rowCount(), random)) {
            newRow[i] = model.addRow(
                    program.rowNames().get(i),
                    program.rowLower().get(i),
                    program.rowUpper().get(i));
        }
        SparseMatrix matrix = program.matrix();
        for (int j : shuffled(program.variableCount(), random)) {
            int column = model.addVariable(
                    program.variableNames().get(j),
                    program.costs().get(j),
                    program.lower().get(j),
                    program.upper().get(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                model.addEntry(newRow[matrix.row(k)], column, matrix.values().get(k));
            }
        }
        return model.build();
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
