package dev.farkas.formats;

import dev.farkas.formats.builtin.Format;
import dev.farkas.formats.builtin.LinearKind;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.network.DimacsReader;
import dev.farkas.formats.network.NetworkKind;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.Compression;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads and writes problems of every {@linkplain ProblemKind kind}, plain or compressed with gzip or bzip2.
 *
 * <p>Nothing is printed. Each warning goes to the caller's consumer as one line that starts with the file's name, once
 * the file has been read or written in full.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a linear program as its file has it, integer marks included. */
    public static LinearProgram readLinear(Path file, Consumer<String> warnings) throws FormatException {
        return TextFiles.read(file, warnings, (lines, notes) -> {
            String extension = Compression.formatExtension(file);
            if (detect(Kinds.standard(), file, lines, notes) instanceof LinearKind) {
                return Format.read(extension, lines, notes);
            }
            throw new TextFault("the file holds another kind of problem than a linear program");
        });
    }

    /** Reads a problem of whichever standard kind the file holds. */
    public static Problem<?> read(Path file, ReadOptions options, Consumer<String> warnings) throws FormatException {
        return read(Kinds.standard(), file, options, warnings);
    }

    /** Reads a problem of one of some kinds. */
    public static Problem<?> read(Kinds kinds, Path file, ReadOptions options, Consumer<String> warnings)
            throws FormatException {
        Optional<ProblemKind<?, ?>> named = options.kind().map(kinds::named);
        return TextFiles.read(file, warnings, (lines, notes) -> {
            ProblemKind<?, ?> kind = named.isPresent() ? named.get() : detect(kinds, file, lines, notes);
            for (String key : options.parameters().keySet()) {
                if (!kind.parameters().contains(key)) {
                    throw new UsageException(
                            "a problem of the kind '" + kind.name() + "' takes no " + Excerpt.quote(key));
                }
            }
            Problem<?> problem = kind.readAny(new OpenText(file, lines, notes), options);
            return options.relax() ? relaxed(kinds, problem) : problem;
        });
    }

    /** Goes by the name; then by the first line. What is left is for the linear readers to make out or refuse. */
    private static ProblemKind<?, ?> detect(Kinds kinds, Path file, Lines lines, Warnings warnings) throws IOException {
        String extension = Compression.formatExtension(file);
        if (extension.equals(".csv")) {
            throw new TextFault("a table does not say what kind of problem it is;"
                    + " name it, as in --problem game or --problem assignment");
        }
        ProblemKind<?, ?> named = GeneratorFiles.hasItsExtension(file) ? kinds.named(LinearKind.NAME) : null;
        for (ProblemKind<?, ?> kind : kinds.all()) {
            if (kind.extensions().contains(extension)) named = kind;
        }
        if (named != null && !(named instanceof NetworkKind)) return named;
        // Several kinds share the DIMACS format, in which the problem line has the last word.
        String first = DimacsReader.skipComments(lines);
        for (ProblemKind<?, ?> kind : kinds.all()) {
            if (!kind.recognises(first) || (named != null && !(kind instanceof NetworkKind))) continue;
            if (named != null && !named.name().equals(kind.name())) {
                warnings.once(0, "despite its name, the file is read as " + kind.description());
            }
            return kind;
        }
        return named == null ? kinds.named(LinearKind.NAME) : named;
    }

    private static <C extends Certificate> Problem<?> relaxed(Kinds kinds, Problem<C> problem) {
        Optional<LinearProgram> program = kinds.of(problem).program(problem);
        return program.isPresent() ? program.get().relaxed() : problem;
    }

    /**
     * Writes a problem in the format that the file's name ends in, such as {@code .lp} or {@code .mps.gz}. It reads
     * back as exactly the same problem, but for names that the format cannot hold, which are changed with a warning. In
     * a format of linear programs, another kind of problem is written as {@linkplain ProblemKind#program one}.
     *
     * @throws FormatException if the format cannot hold the problem, or writing fails; an existing file is left whole
     */
    public static void write(Problem<?> problem, Path file, Consumer<String> warnings) throws FormatException {
        write(Kinds.standard(), problem, file, warnings);
    }

    /** Writes a problem of one of some kinds. */
    public static <C extends Certificate> void write(
            Kinds kinds, Problem<C> problem, Path file, Consumer<String> warnings) throws FormatException {
        ProblemKind<Problem<C>, C> kind = kinds.of(problem);
        String extension = Compression.formatExtension(file);
        TextFiles.write(file, warnings, (out, notes) -> {
            Optional<Format> linear = Format.named(extension);
            if (linear.isPresent()) {
                LinearProgram program = kind.program(problem)
                        .orElseThrow(() -> new TextFault(linear.get().name() + " cannot hold " + problem));
                linear.get().writer().write(program, out, notes);
            } else if (kind.extensions().contains(extension)) {
                kind.write(problem, out);
            } else {
                boolean hasOwn = !kind.extensions().isEmpty() && !(problem instanceof LinearProgram);
                throw new TextFault("the name must end as that of a format does: " + Format.choices()
                        + (hasOwn ? " or " + kind.extensions().get(0) : ""));
            }
        });
    }
}
