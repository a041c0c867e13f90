package dev.farkas.formats;

import dev.farkas.formats.lp.LpReader;
import dev.farkas.formats.mps.MpsReader;
import dev.farkas.formats.text.Compression;
import dev.farkas.linear.LinearProgram;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads problems from files. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a linear program, with its integer marks. */
    public static LinearProgram readLinear(Path file, Consumer<String> warnings) throws FormatException {
        return TextFiles.read(
                file, warnings, Compression.formatExtension(file).equals(".lp") ? LpReader::read : MpsReader::read);
    }
}
