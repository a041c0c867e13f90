package dev.farkas.formats;

import static java.util.stream.Collectors.joining;

import dev.farkas.formats.cdd.CddReader;
import dev.farkas.formats.cdd.CddWriter;
import dev.farkas.formats.lp.LpReader;
import dev.farkas.formats.lp.LpWriter;
import dev.farkas.formats.mps.MpsReader;
import dev.farkas.formats.mps.MpsWriter;
import dev.farkas.formats.text.Compression;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A format of model files. A new one, for any kind of problem, is one more entry in {@link #ALL}.
 *
 * @param name as messages call it
 * @param extensions in lower case, with their dots
 * @param problemType what it holds
 * @param recognises tells whether such a file could start with a line
 */
record Format<P extends Problem<?>>(
        String name,
        List<String> extensions,
        Class<P> problemType,
        Predicate<String> recognises,
        TextFiles.Reading<P> reader,
        ProblemWriter<P> writer) {

    interface ProblemWriter<P> {
        void write(P problem, Writer out, Warnings warnings) throws IOException;
    }

    private static final Format<LinearProgram> CDD = new Format<>(
            "cdd",
            List.of(".ine"),
            LinearProgram.class,
            CddReader::recognises,
            CddReader::readProgram,
            CddWriter::writeProgram);

    private static final List<Format<?>> ALL = List.of(
            new Format<>(
                    "MPS",
                    List.of(".mps", ".qps"),
                    LinearProgram.class,
                    MpsReader::recognises,
                    MpsReader::read,
                    MpsWriter::write),
            new Format<>(
                    "CPLEX LP",
                    List.of(".lp"),
                    LinearProgram.class,
                    LpReader::recognises,
                    LpReader::read,
                    LpWriter::write),
            CDD);

    /** Goes by a file's first line, and by its name where that line says nothing. */
    static Format<?> forReading(Path file, Lines lines, Warnings warnings) throws IOException {
        String first = Objects.requireNonNullElse(lines.peek(), "");
        Optional<Format<?>> named = named(file);
        // These files open with free text, which can look like the start of any other format.
        if (named.equals(Optional.of(CDD)) || GeneratorFiles.isNamedSo(file)) return CDD;
        if (named.isPresent() && named.get().recognises.test(first)) return named.get();
        for (Format<?> format : ALL) {
            if (!format.recognises.test(first)) continue;
            if (named.isPresent()) warnings.once(0, "despite its name, the file is read as " + format.name);
            return format;
        }
        return named.orElseThrow(() -> TextFault.expected(lines.number(), "a model in " + choices(), first.trim()));
    }

    static Format<?> forWriting(Path file) throws TextFault {
        return named(file).orElseThrow(() -> new TextFault("the name must end as that of a format does: " + choices()));
    }

    void write(Problem<?> problem, Writer out, Warnings warnings) throws IOException {
        if (!problemType.isInstance(problem)) {
            throw new TextFault(name + " cannot hold a " + problem.getClass().getSimpleName());
        }
        writer.write(problemType.cast(problem), out, warnings);
    }

    private static Optional<Format<?>> named(Path file) {
        String extension = Compression.formatExtension(file);
        return ALL.stream()
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    private static String choices() {
        return ALL.stream()
                .map(format -> format.name + " (" + format.extensions.get(0) + ")")
                .collect(joining(" or "));
    }
}
