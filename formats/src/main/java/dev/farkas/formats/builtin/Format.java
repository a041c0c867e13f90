package dev.farkas.formats.builtin;

import static java.util.stream.Collectors.joining;

import dev.farkas.formats.cdd.CddReader;
import dev.farkas.formats.cdd.CddWriter;
import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.formats.lp.LpReader;
import dev.farkas.formats.lp.LpWriter;
import dev.farkas.formats.mps.MpsReader;
import dev.farkas.formats.mps.MpsWriter;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A format of linear programs.
 *
 * @param name as messages call it
 * @param extensions in lower case, with their dots
 * @param recognises tells whether such a file could start with a line
 */
public record Format(
        String name, List<String> extensions, Predicate<String> recognises, Reading reader, Writing writer) {
    /** Reads a whole file. */
    public interface Reading {
        LinearProgram read(Lines lines, Warnings warnings, QuadraticTerms terms) throws IOException;
    }

    /** Writes a whole file. */
    public interface Writing {
        void write(LinearProgram program, Writer out, Warnings warnings) throws IOException;
    }

    private static final Format CDD = new Format(
            "cdd",
            List.of(".ine"),
            CddReader::recognises,
            (lines, warnings, terms) -> CddReader.readProgram(lines, warnings),
            CddWriter::writeProgram);

    private static final List<Format> ALL = List.of(
            new Format("MPS", List.of(".mps", ".qps"), MpsReader::recognises, MpsReader::read, MpsWriter::write),
            new Format("CPLEX LP", List.of(".lp"), LpReader::recognises, LpReader::read, LpWriter::write),
            CDD);

    /** Goes by a file's first line, and by its name where that line says nothing. */
    public static LinearProgram read(String extension, Lines lines, Warnings warnings) throws IOException {
        return read(extension, lines, warnings, new QuadraticTerms(false));
    }

    /** Reads likewise, and collects any quadratic part of the objective. */
    public static LinearProgram read(String extension, Lines lines, Warnings warnings, QuadraticTerms terms)
            throws IOException {
        return forReading(extension, lines, warnings).reader.read(lines, warnings, terms);
    }

    private static Format forReading(String extension, Lines lines, Warnings warnings) throws IOException {
        String first = Objects.requireNonNullElse(lines.peek(), "");
        Optional<Format> named = named(extension);
        // These files open with free text, which can look like the start of any other format.
        if (named.equals(Optional.of(CDD)) || extension.equals(".ext")) return CDD;
        if (named.isPresent() && named.get().recognises.test(first)) return named.get();
        for (Format format : ALL) {
            if (!format.recognises.test(first)) continue;
            if (named.isPresent()) warnings.once(0, "despite its name, the file is read as " + format.name);
            return format;
        }
        String wanted = "a model in " + choices() + ", or the kind of problem named with --problem";
        return named.orElseThrow(() -> TextFault.expected(lines.number(), wanted, first.trim()));
    }

    /** Returns the format of an extension, if it has one. */
    public static Optional<Format> named(String extension) {
        return ALL.stream()
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    /** Returns the extensions of all the formats. */
    public static List<String> allExtensions() {
        return ALL.stream().flatMap(format -> format.extensions.stream()).toList();
    }

    /** Tells whether a file of any of the formats could start with a line. */
    public static boolean anyRecognises(String line) {
        return ALL.stream().anyMatch(format -> format.recognises.test(line));
    }

    /** Names the formats, for a message. */
    public static String choices() {
        return ALL.stream()
                .map(format -> format.name + " (" + format.extensions.get(0) + ")")
                .collect(joining(" or "));
    }
}
