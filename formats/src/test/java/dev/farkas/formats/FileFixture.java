package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;

/** Saves a text, reads it as a user would, and spells the program out so that a test can state it in full. */
abstract class FileFixture {
    final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    LinearProgram read(String name, String text) throws IOException {
        return ModelFiles.readLinear(save(name, text), warnings::add);
    }

    AbstractThrowableAssert<?, ?> assertRefused(String name, String text) {
        return assertThatThrownBy(() -> read(name, text)).isInstanceOf(FormatException.class);
    }

    /** Returns a text such as "min 1 x, 2 y, 0". */
    static String objective(LinearProgram program) {
        List<String> terms = new ArrayList<>();
        for (int j = 0; j < program.variableCount(); j++) {
            terms.add(program.costs().exact(j) + " " + program.variableNames().get(j));
        }
        terms.add(program.constant().toString());
        return (program.sense().sign() > 0 ? "min " : "max ") + String.join(", ", terms);
    }

    /** Returns texts such as "limit: 1 x, 2 y in [-inf, 4]". */
    static List<String> rows(LinearProgram program) {
        List<String> rows = new ArrayList<>();
        SparseMatrix matrix = program.matrix();
        for (int i = 0; i < program.rowCount(); i++) {
            List<String> terms = new ArrayList<>();
            for (int j = 0; j < program.variableCount(); j++) {
                for (int k = matrix.start(j); k < matrix.end(j); k++) {
                    if (matrix.row(k) != i) continue;
                    terms.add(matrix.values().exact(k) + " "
                            + program.variableNames().get(j));
                }
            }
            rows.add(program.rowNames().get(i) + ": " + String.join(", ", terms)
                    + interval(program.rowLower(), program.rowUpper(), i));
        }
        return rows;
    }

    /** Returns texts such as "x in [0, inf]" and "integer n in [0, 1]". */
    static List<String> bounds(LinearProgram program) {
        List<String> bounds = new ArrayList<>();
        for (int j = 0; j < program.variableCount(); j++) {
            bounds.add((program.isInteger(j) ? "integer " : "")
                    + program.variableNames().get(j)
                    + interval(program.lower(), program.upper(), j));
        }
        return bounds;
    }

    private static String interval(RealVector lower, RealVector upper, int k) {
        return " in [" + (lower.isFinite(k) ? lower.exact(k) : "-inf") + ", "
                + (upper.isFinite(k) ? upper.exact(k) : "inf") + "]";
    }
}
