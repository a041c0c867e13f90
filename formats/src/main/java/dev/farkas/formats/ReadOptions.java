package dev.farkas.formats;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.problem.Problem;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the problem that is wanted differs from the one in its file. Immutable: each {@code with} returns a copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(false, null);

    private final boolean relax;
    private final @Nullable Sense sense;

    private ReadOptions(boolean relax, @Nullable Sense sense) {
        this.relax = relax;
        this.sense = sense;
    }

    /** Returns the options that take a file as it is. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Chooses whether integer variables become continuous. */
    public ReadOptions withRelax(boolean relax) {
        return new ReadOptions(relax, sense);
    }

    /** Chooses the objective's sense, whatever the file says. */
    public ReadOptions withSense(Sense sense) {
        return new ReadOptions(relax, sense);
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
        if (!(problem instanceof LinearProgram program)) return problem;
        LinearProgram turned = sense == null ? program : program.withSense(sense);
        return relax ? turned.relaxed() : turned;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ReadOptions other && relax == other.relax && sense == other.sense;
    }

    @Override
    public int hashCode() {
        return Objects.hash(relax, sense);
    }
}
