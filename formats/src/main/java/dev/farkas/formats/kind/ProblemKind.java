package dev.farkas.formats.kind;

import dev.farkas.linear.LinearProgram;
import dev.farkas.picture.Picture;
import dev.farkas.plugin.Part;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/**
 * Connects a kind of problem to files and to the command line. It is registered like any {@link Part}, keeps no state,
 * and its {@link #name} is what {@code --problem} takes.
 *
 * <p>It has no say in a check: that is {@link Problem#check}, of a class that no second kind can claim.
 *
 * @param <P> its problems
 * @param <C> their certificates
 */
public interface ProblemKind<P extends Problem<C>, C extends Certificate> extends Part {
    /** Returns the class of its problems, which must be final. */
    Class<P> problemType();

    /** Returns the endings, such as {@code .gr}, that mark a file as one of this kind and no other. */
    default List<String> extensions() {
        return List.of();
    }

    /** Tells whether a file of this kind could start with a line. It is asked if a file's name does not settle it. */
    default boolean recognises(String firstLine) {
        return false;
    }

    /** Returns the keys of the {@linkplain ReadOptions#parameters parameters} that it takes. Others are refused. */
    default List<String> parameters() {
        return List.of();
    }

    /**
     * Reads a problem, and applies the options' sense and parameters.
     *
     * @throws IOException from {@link ModelText#fault}, for a fault in the file
     * @throws dev.farkas.plugin.UsageException for an option that is missing, or has no meaning here
     */
    P read(ModelText text, ReadOptions options) throws IOException;

    /** Reads a file whose content may make it a problem of another kind, as a quadratic objective does an MPS file. */
    default Problem<?> readAny(ModelText text, ReadOptions options) throws IOException {
        return read(text, options);
    }

    /** Writes a problem in the format of its {@link #extensions}. */
    default void write(P problem, Writer out) throws IOException {
        throw new IOException("files of the kind '" + name() + "' can be read, but not written");
    }

    /** Returns a hash of all that a check depends on. Stored certificates hold it, so it must never change. */
    String digest(P problem);

    /** Returns the fields that a certificate file is to hold. */
    List<Field> store(P problem, C certificate);

    /** Returns the certificate, unchecked, that stored fields offer for a claim. */
    C restore(P problem, Status claim, Fields fields) throws Mismatch;

    /** Returns the fields that an answer shows for a checked certificate. */
    default List<Field> answer(P problem, C certificate, Precision precision) {
        return store(problem, certificate);
    }

    /** Returns the problem as a linear or integer program, for {@code convert} and {@code --relax}. */
    default Optional<LinearProgram> program(P problem) {
        return Optional.empty();
    }

    /**
     * Returns a picture of a problem and its checked certificate.
     *
     * @throws dev.farkas.plugin.UsageException if this one is too large to draw
     */
    default Optional<Picture> picture(P problem, C certificate) {
        return Optional.empty();
    }
}
