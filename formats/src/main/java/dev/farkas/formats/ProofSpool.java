package dev.farkas.formats;

import dev.farkas.formats.vipr.Spool;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.ProofSink;
import dev.farkas.proof.Rule;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sink for {@code Settings.withProofSink} that leads to a VIPR file. Steps go to a temporary file beside the
 * target, which itself is touched only by {@link #write}. It serves one solve at a time.
 */
public final class ProofSpool implements ProofSink, Closeable {
    private final Path target;
    private final Spool spool;
    private @Nullable Axioms proved;
    private @Nullable LinearForm optimum;

    /** Prepares to write a file, which is compressed if its name says so. */
    public ProofSpool(Path target) throws FormatException {
        this.target = target;
        try {
            spool = new Spool(Objects.requireNonNull(target.toAbsolutePath().getParent()));
        } catch (IOException failure) {
            throw TextFiles.explain(target, failure, "its folder does not exist");
        }
    }

    @Override
    public void start(Axioms axioms) {
        proved = null;
        try {
            spool.start(axioms);
        } catch (IOException failure) {
            throw unstored(failure);
        }
    }

    @Override
    public void add(Fact derived, Rule rule, List<Fact> premises, List<Rational> multipliers) {
        try {
            spool.add(derived, rule, premises, multipliers);
        } catch (IOException failure) {
            throw unstored(failure);
        }
    }

    private UncheckedIOException unstored(IOException failure) {
        return new UncheckedIOException("the proof could not be stored beside " + target + ": " + failure, failure);
    }

    @Override
    public void finish(Axioms axioms, @Nullable LinearForm point) {
        proved = axioms;
        optimum = point;
    }

    /** Tells whether a whole proof has passed the check. */
    public boolean isComplete() {
        return proved != null;
    }

    /** Writes the {@linkplain #isComplete complete} proof, and leaves an existing file whole if that fails. */
    public void write() throws FormatException {
        Axioms axioms = proved;
        if (axioms == null) throw new IllegalStateException("there is no complete proof");
        TextFiles.write(target, warning -> {}, (out, notes) -> spool.write(axioms, optimum, out));
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
