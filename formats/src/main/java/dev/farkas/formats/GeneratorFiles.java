package dev.farkas.formats;

import dev.farkas.formats.cdd.CddReader;
import dev.farkas.formats.cdd.CddWriter;
import dev.farkas.formats.text.Compression;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.Generators;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and writes vertices, rays and lines in the .ext format of cdd and lrs. Warnings go as in {@link ModelFiles}.
 */
public final class GeneratorFiles {
    private GeneratorFiles() {}

    /** Tells whether a file's name ends in {@code .ext}, perhaps before {@code .gz} or {@code .bz2}. */
    public static boolean hasItsExtension(Path file) {
        return Compression.formatExtension(file).equals(".ext");
    }

    /** Tells whether a file lists generators. An .ine or .ext file is taken at its word, and failing that its name. */
    public static boolean holdsGenerators(Path file) throws FormatException {
        if (!hasItsExtension(file) && !Compression.formatExtension(file).equals(".ine")) return false;
        return TextFiles.read(
                file, warning -> {}, (lines, notes) -> CddReader.holdsGenerators(lines, hasItsExtension(file)));
    }

    /** Reads generators, whose variables are named x1, x2 and so on. */
    public static Generators read(Path file, Consumer<String> warnings) throws FormatException {
        return TextFiles.read(file, warnings, CddReader::readGenerators);
    }

    /**
     * Writes generators exactly.
     *
     * @throws FormatException if the name is not that of an .ext file, or writing fails; an existing file is left whole
     */
    public static void write(Generators generators, Path file, Consumer<String> warnings) throws FormatException {
        TextFiles.write(file, warnings, (out, notes) -> {
            if (!hasItsExtension(file)) throw new TextFault("the name of a file of generators must end in .ext");
            CddWriter.writeGenerators(generators, out, notes);
        });
    }
}
