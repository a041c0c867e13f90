package dev.farkas.formats;

import dev.farkas.formats.certificate.GameEvidence;
import dev.farkas.formats.certificate.LinearEvidence;
import dev.farkas.game.MatrixGame;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the problem that is wanted differs from the one in its file. Immutable: each {@code with} returns a copy. */
public final class ReadOptions {
    private static final List<String> KINDS = List.of(GameEvidence.KIND, LinearEvidence.KIND);
    private static final ReadOptions DEFAULTS = new ReadOptions(false, null, null);

    private final boolean relax;
    private final @Nullable Sense sense;
    private final @Nullable String kind;

    private ReadOptions(boolean relax, @Nullable Sense sense, @Nullable String kind) {
        this.kind = kind;
        this.relax = relax;
        this.sense = sense;
    }

    /** Returns the options that take a file as it is. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Chooses whether integer variables become continuous. */
    public ReadOptions withRelax(boolean relax) {
        return new ReadOptions(relax, sense, kind);
    }

    /** Chooses the objective's sense, whatever the file says. */
    public ReadOptions withSense(Sense sense) {
        return new ReadOptions(relax, sense, kind);
    }

    /**
     * Names the kind of problem, where a file cannot: {@code game} for a matrix of payoffs.
     *
     * @throws UsageException if there is no such kind
     */
    public ReadOptions withKind(String kind) {
        if (!KINDS.contains(kind)) {
            throw new UsageException(
                    "unknown kind of problem '" + kind + "'; the choices are " + String.join(", ", KINDS));
        }
        return new ReadOptions(relax, sense, kind.equals(LinearEvidence.KIND) ? null : kind);
    }

    /** Returns the kind of problem, if it is one that a file cannot name itself. */
    public Optional<String> kind() {
        return Optional.ofNullable(kind);
    }

    /** Tells whether integer variables become continuous. */
    public boolean relax() {
        return relax;
    }

    /** Returns the sense that replaces the file's, if one does. */
    public Optional<Sense> sense() {
        return Optional.ofNullable(sense);
    }

    Problem<?> applyTo(Problem<?> problem) {
        if (problem instanceof MatrixGame && sense == Sense.MINIMIZE) {
            throw new UsageException("in a game the row player always maximises; negate the payoffs instead");
        }
        if (!(problem instanceof LinearProgram program)) return problem;
        LinearProgram turned = sense == null ? program : program.withSense(sense);
        return relax ? turned.relaxed() : turned;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ReadOptions other
                && relax == other.relax
                && sense == other.sense
                && Objects.equals(kind, other.kind);
    }

    @Override
    public int hashCode() {
        return Objects.hash(relax, sense, kind);
    }
}
