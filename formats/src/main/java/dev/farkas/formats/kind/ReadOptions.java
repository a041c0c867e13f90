package dev.farkas.formats.kind;

import dev.farkas.linear.Sense;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How the problem that is wanted differs from the one in its file. Immutable: each {@code with} returns a copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(false, null, null, Map.of());

    private final boolean relax;
    private final @Nullable Sense sense;
    private final @Nullable String kind;
    private final Map<String, String> parameters;

    private ReadOptions(boolean relax, @Nullable Sense sense, @Nullable String kind, Map<String, String> parameters) {
        this.kind = kind;
        this.relax = relax;
        this.sense = sense;
        this.parameters = parameters;
    }

    /** Returns the options that take a file as it is. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Chooses whether the problem gives way to its linear program, with every variable continuous. */
    public ReadOptions withRelax(boolean relax) {
        return new ReadOptions(relax, sense, kind, parameters);
    }

    /** Chooses the objective's sense, whatever the file says. */
    public ReadOptions withSense(Sense sense) {
        return new ReadOptions(relax, sense, kind, parameters);
    }

    /** Names the kind of problem, where a file cannot: {@code game} for a matrix of payoffs, say. */
    public ReadOptions withKind(String kind) {
        return new ReadOptions(relax, sense, kind, parameters);
    }

    /** Gives a part of the problem that its file lacks, such as the {@code source} of a path. */
    public ReadOptions withParameter(String key, String value) {
        Map<String, String> more = new TreeMap<>(parameters);
        more.put(key, value);
        return new ReadOptions(relax, sense, kind, Collections.unmodifiableMap(more));
    }

    /** Returns the kind of problem, if it was named. */
    public Optional<String> kind() {
        return Optional.ofNullable(kind);
    }

    /** Tells whether the problem gives way to its linear relaxation. */
    public boolean relax() {
        return relax;
    }

    /** Returns the sense that replaces the file's, if one does. */
    public Optional<Sense> sense() {
        return Optional.ofNullable(sense);
    }

    /** Returns the parameters, in the order of their keys. */
    public Map<String, String> parameters() {
        return parameters;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ReadOptions other
                && relax == other.relax
                && sense == other.sense
                && Objects.equals(kind, other.kind)
                && parameters.equals(other.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(relax, sense, kind, parameters);
    }
}
