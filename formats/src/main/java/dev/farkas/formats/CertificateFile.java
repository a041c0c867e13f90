package dev.farkas.formats;

import dev.farkas.formats.builtin.LinearKind;
import dev.farkas.formats.certificate.Document;
import dev.farkas.formats.certificate.DocumentReader;
import dev.farkas.formats.certificate.DocumentWriter;
import dev.farkas.formats.certificate.Evidence;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.text.TextFault;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The immutable content of a certificate file: a certificate by name, the digest of its problem, and where that problem
 * came from. Reading one proves nothing; {@link #check} does.
 */
public final class CertificateFile {
    private final Evidence evidence;
    private final @Nullable Path model;
    private final ReadOptions options;

    private CertificateFile(Evidence evidence, @Nullable Path model, ReadOptions options) {
        this.evidence = evidence;
        this.model = model;
        this.options = options;
    }

    /**
     * Prepares a certificate of a standard kind of problem to be written.
     *
     * @throws dev.farkas.plugin.UsageException if there is nothing in it to check
     */
    public static <C extends Certificate> CertificateFile of(Problem<C> problem, C certificate) {
        return of(Kinds.standard(), problem, certificate);
    }

    /** Prepares a certificate of one of some kinds of problem to be written. */
    public static <C extends Certificate> CertificateFile of(Kinds kinds, Problem<C> problem, C certificate) {
        return new CertificateFile(Evidence.of(kinds.of(problem), problem, certificate), null, ReadOptions.defaults());
    }

    /** Reads a file. */
    public static CertificateFile read(Path file, Consumer<String> warnings) throws FormatException {
        return TextFiles.read(file, warnings, (lines, notes) -> {
            Document document = DocumentReader.read(lines, notes);
            ReadOptions options = document.options();
            String kind = document.evidence().kind();
            // A linear program may be the relaxation of whatever kind its file holds.
            if (options.kind().isEmpty() && !kind.equals(LinearKind.NAME)) options = options.withKind(kind);
            Path model = document.model() == null ? null : resolve(file, document.model());
            return new CertificateFile(document.evidence(), model, options);
        });
    }

    /** Returns a copy that records the file that the problem was read from, and how. */
    public CertificateFile withSource(Path model, ReadOptions options) {
        return new CertificateFile(evidence, model, options);
    }

    /** Writes a file, and leaves an existing one whole if that fails. */
    public void write(Path file) throws FormatException {
        TextFiles.write(file, warning -> {}, (out, notes) -> {
            String route = model == null || !Files.isRegularFile(model) ? null : route(file, model);
            DocumentWriter.write(new Document(route, options, evidence), out);
        });
    }

    /** Returns what the certificate claims. */
    public Status claim() {
        return evidence.claim();
    }

    /** Returns the file that the problem was read from, if that was recorded. */
    public Optional<Path> model() {
        return Optional.ofNullable(model);
    }

    /** Returns the options that the problem was read with. */
    public ReadOptions options() {
        return options;
    }

    /** Checks the certificate with the problem's own checker. It is rejected if its digest or its names do not fit. */
    public Check check(Problem<?> problem, Precision precision) {
        return check(Kinds.standard(), problem, precision);
    }

    /** Checks the certificate of one of some kinds of problem. */
    public <C extends Certificate> Check check(Kinds kinds, Problem<C> problem, Precision precision) {
        try {
            return problem.check(evidence.certificate(kinds.of(problem), problem), precision);
        } catch (Mismatch mismatch) {
            return rejected(String.valueOf(mismatch.getMessage()));
        }
    }

    private static Check rejected(String condition) {
        return Check.rejected(new Fault(condition, "", Double.NaN));
    }

    /** The path is relative, so that the two files can be moved or sent together. */
    private static String route(Path file, Path model) throws IOException {
        Path folder = folderOf(file);
        Path target = model.toRealPath();
        Path route = Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
        return route.toString().replace(File.separatorChar, '/');
    }

    private static Path resolve(Path file, String route) throws IOException {
        try {
            return folderOf(file).resolve(route).normalize();
        } catch (InvalidPathException invalid) {
            throw TextFault.expected(0, "a path as the model", route);
        }
    }

    private static Path folderOf(Path file) throws IOException {
        Path real = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        return Objects.requireNonNull(real.getParent()).toRealPath();
    }
}
