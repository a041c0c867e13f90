package dev.farkas.experiments.plan;

import dev.farkas.experiments.generate.Family;
import dev.farkas.experiments.generate.Instance;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.Sense;
import dev.farkas.problem.Problem;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An instance: a file, or a member of a generated family.
 *
 * @param name what results call it
 * @param digest of the file's bytes, or of the recipe
 * @param expected its known verdict or optimal objective
 */
public record Source(
        String name,
        String digest,
        @Nullable Stored stored,
        @Nullable Generated generated,
        @Nullable String expected) {
    /** A file, with the options to read it with. */
    public record Stored(
            String path,
            @Nullable String problem,
            boolean relax,
            @Nullable Sense sense,
            Map<String, String> parameters) {
        public static Stored of(Path file, ReadOptions options) {
            return new Stored(
                    file.toAbsolutePath().toString(),
                    options.kind().orElse(null),
                    options.relax(),
                    options.sense().orElse(null),
                    new TreeMap<>(options.parameters()));
        }

        ReadOptions options() {
            ReadOptions options = ReadOptions.defaults().withRelax(relax);
            if (problem != null) options = options.withKind(problem);
            if (sense != null) options = options.withSense(sense);
            for (Map.Entry<String, String> entry : parameters.entrySet()) {
                options = options.withParameter(entry.getKey(), entry.getValue());
            }
            return options;
        }

        /** Returns the options in words, each after a space. */
        public String spelt() {
            StringBuilder words = new StringBuilder(problem == null ? "" : " problem=" + problem);
            words.append(relax ? " relax" : "")
                    .append(sense == null ? "" : " " + sense.name().toLowerCase(Locale.ROOT));
            parameters.forEach(
                    (key, value) -> words.append(" ").append(key).append("=").append(value));
            return words.toString();
        }
    }

    /** A recipe. The growing size is the one that a figure of growth has along its axis. */
    public record Generated(
            String family,
            Map<String, Long> sizes,
            long seed,
            @Nullable String growing) {
        /** Returns the family with its sizes, but for one. */
        public String spelt(@Nullable String without) {
            StringBuilder words = new StringBuilder(family);
            new TreeMap<>(sizes)
                    .forEach((key, value) -> words.append(key.equals(without) ? "" : " " + key + "=" + value));
            return words.toString();
        }

        public Instance generate() {
            return Family.named(family).generate(sizes, seed);
        }
    }

    public Source withExpected(@Nullable String answer) {
        return new Source(name, digest, stored, generated, answer);
    }

    /** Reads or generates the problem. */
    public Problem<?> load(Kinds kinds) throws FormatException {
        if (stored == null) return Objects.requireNonNull(generated).generate().problem();
        return ModelFiles.read(kinds, Path.of(stored.path), stored.options(), warning -> {});
    }

    /** Returns what decides which problem this is. */
    String identity() {
        return name + "\n" + digest + (stored == null ? "" : stored.spelt());
    }
}
