package dev.farkas.formats;

import dev.farkas.formats.text.Compression;
import dev.farkas.formats.vipr.ViprReader;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.problem.Fault;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.ProofException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the check of a VIPR file has found. Immutable. */
public final class ProofFile {
    private final String subject;
    private final boolean infeasible;
    private final @Nullable Rational lower;
    private final @Nullable Rational upper;
    private final @Nullable Fault fault;

    private ProofFile(String subject, ViprReader reader, Rational constant, @Nullable Fault fault) {
        this.subject = subject;
        this.fault = fault;
        infeasible = fault == null && reader.claimsInfeasible();
        lower = fault == null ? shifted(reader.claimedEnd(true), constant) : null;
        upper = fault == null ? shifted(reader.claimedEnd(false), constant) : null;
    }

    private static @Nullable Rational shifted(@Nullable Rational value, Rational constant) {
        return value == null ? null : value.add(constant);
    }

    /** Tells whether a file's name ends in {@code .vipr}, perhaps with the ending of a compression after that. */
    public static boolean hasItsExtension(Path file) {
        return Compression.formatExtension(file).equals(".vipr");
    }

    /** Tells whether a file starts as a VIPR proof does. A pipe can be read only once, so it goes by its name. */
    public static boolean holdsProof(Path file) throws FormatException {
        if (!Files.isRegularFile(file)) return hasItsExtension(file);
        return TextFiles.read(
                file,
                warning -> {},
                (lines, notes) -> ViprReader.recognises(lines)
                        || (hasItsExtension(file)
                                && !String.valueOf(lines.peek()).trim().startsWith("{")));
    }

    /**
     * Checks a proof as it streams by.
     *
     * @param model the program that it must be about, or null to take the one that it states
     * @throws FormatException if it cannot be read as VIPR; one that reads but does not hold has a {@link #fault}
     */
    public static ProofFile check(Path file, @Nullable LinearProgram model, Consumer<String> warnings)
            throws FormatException {
        return TextFiles.read(file, warnings, (lines, notes) -> {
            ViprReader reader = new ViprReader(lines);
            try {
                String subject = describe(reader.check(model));
                return new ProofFile(subject, reader, model == null ? Rational.ZERO : model.constant(), null);
            } catch (ProofException flaw) {
                Fault fault = new Fault(String.valueOf(flaw.getMessage()), reader.place(), Double.NaN);
                return new ProofFile("", reader, Rational.ZERO, fault);
            }
        });
    }

    private static String describe(Axioms axioms) {
        int count = axioms.variableNames().size();
        return (axioms.sense() == Sense.MAXIMIZE ? "maximise" : "minimise") + " over " + count + " variables, "
                + IntStream.range(0, count).filter(axioms::isInteger).count() + " of them integer, with "
                + axioms.constraints().size() + " constraints and bounds";
    }

    /** Returns the first thing that does not hold. If there is one, nothing is proved. */
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /** Describes the program that the proof states. */
    public String subject() {
        return subject;
    }

    /** Tells whether it proves that there is no point. */
    public boolean provesInfeasible() {
        return infeasible;
    }

    /** Returns what the optimum is proved to be at least, with the constant of the model if one was given. */
    public Optional<Rational> lower() {
        return Optional.ofNullable(lower);
    }

    /** Returns what the optimum is proved to be at most, likewise. */
    public Optional<Rational> upper() {
        return Optional.ofNullable(upper);
    }

    /** Returns the optimum, if the two ends meet. */
    public Optional<Rational> optimum() {
        return lower().filter(value -> value.equals(upper));
    }
}
