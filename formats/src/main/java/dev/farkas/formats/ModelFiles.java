package dev.farkas.formats;

import dev.farkas.formats.matrix.LabelledMatrix;
import dev.farkas.formats.matrix.MatrixReader;
import dev.farkas.formats.text.Compression;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.game.MatrixGame;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and writes problems as MPS and CPLEX LP files, plain or compressed with gzip or bzip2.
 *
 * <p>Nothing is printed. Each warning goes to the caller's consumer as one line that starts with the file's name, once
 * the file has been read or written in full.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a linear program as its file has it, integer marks included. */
    public static LinearProgram readLinear(Path file, Consumer<String> warnings) throws FormatException {
        return TextFiles.read(file, warnings, (lines, notes) -> {
            if (read(file, lines, notes) instanceof LinearProgram program) return program;
            throw new TextFault("the file holds another kind of problem than a linear program");
        });
    }

    /** Reads a problem of whatever kind the file holds. */
    public static Problem<?> read(Path file, ReadOptions options, Consumer<String> warnings) throws FormatException {
        return TextFiles.read(file, warnings, (lines, notes) -> {
            boolean isTable = Compression.formatExtension(file).equals(".csv");
            if (isTable && options.kind().isEmpty()) {
                throw new TextFault("a table does not say what kind of problem it is; name it, as in --problem game");
            }
            Problem<?> problem = options.kind().isPresent()
                    ? game(MatrixReader.read(lines, notes, isTable))
                    : read(file, lines, notes);
            if (options.sense().isPresent()) notes.withdraw(Warnings.SENSE);
            return options.applyTo(problem);
        });
    }

    private static MatrixGame game(LabelledMatrix matrix) {
        return new MatrixGame(matrix.rowNames(), matrix.columnNames(), matrix.values());
    }

    private static Problem<?> read(Path file, Lines lines, Warnings warnings) throws IOException {
        return Format.forReading(file, lines, warnings).reader().read(lines, warnings);
    }

    /**
     * Writes a problem in the format that the file's name ends in, such as {@code .lp} or {@code .mps.gz}. It reads
     * back as exactly the same problem, but for names that the format cannot hold, which are changed with a warning.
     *
     * @throws FormatException if the format cannot hold the problem, or writing fails; an existing file is left whole
     */
    public static void write(Problem<?> problem, Path file, Consumer<String> warnings) throws FormatException {
        TextFiles.write(file, warnings, (out, notes) -> Format.forWriting(file).write(problem, out, notes));
    }
}
