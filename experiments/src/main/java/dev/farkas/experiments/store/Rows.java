package dev.farkas.experiments.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Entrant;
import dev.farkas.experiments.plan.Platform;
import dev.farkas.experiments.plan.Source;
import dev.farkas.experiments.plan.Task;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a file of results. Stored results have this form, so fields may be added but never changed. */
public final class Rows {
    public static final int FORMAT = 1;
    public static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .build())
                    .build())
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Rows() {}

    /** Returns the row of a run: what it was, and then its outcome. */
    public static ObjectNode of(Task task, ObjectNode outcome) {
        Source source = task.source();
        Entrant entrant = task.entrant();
        ObjectNode row = JSON.createObjectNode().put("format", FORMAT).put("file", source.name());
        row.put("contestant", entrant.label()).put("seed", task.seed());
        row.put("permutation", task.permutation()).put("repeat", task.repeat());
        row.setAll(outcome);
        ObjectNode settings = row.putObject("settings");
        if (entrant.command() != null) {
            entrant.command().arguments().forEach(settings.putArray("command")::add);
        } else {
            if (entrant.algorithm() != null) settings.put("algorithm", entrant.algorithm());
            entrant.options().forEach(settings::put);
            settings.put("exact", entrant.exact()).put("threads", entrant.threads());
        }
        ObjectNode plugins = row.putObject("plugins");
        entrant.plugins()
                .forEach(plugin ->
                        plugins.put(Path.of(plugin.path()).getFileName().toString(), plugin.digest()));
        row.put("time_limit", task.limits().seconds());
        if (task.limits().megabytes() > 0) row.put("memory_limit", task.limits().megabytes());
        row.put("digest", source.digest()).put("id", task.id());
        row.put("version", Platform.farkas()).put("jvm", Platform.jvm()).put("machine", Platform.machine());
        return described(row, task);
    }

    /** Sets the fields that may change on resuming without making a run another one. */
    static ObjectNode described(ObjectNode row, Task task) {
        Source source = task.source();
        Source.Generated recipe = source.generated();
        row.put("contestant", task.entrant().label());
        if (source.expected() != null) {
            row.put("expected", source.expected());
        } else if (recipe == null) {
            row.remove("expected");
        }
        if (recipe != null && recipe.growing() != null) {
            row.put("family", recipe.spelt(recipe.growing())).put("size_name", recipe.growing());
            row.put("size", recipe.sizes().get(recipe.growing()));
        }
        return row;
    }

    /** Returns the outcome of a run that has no result. */
    public static ObjectNode setback(String status, String message) {
        return JSON.createObjectNode()
                .put("status", status)
                .put("message", message)
                .put("verified", "none");
    }

    public static boolean isFailure(JsonNode row) {
        return Set.of("failed", "error").contains(row.path("status").asText());
    }

    /**
     * Hands over each whole row with its line. A line that is none, such as one torn by a crash, gets a warning.
     *
     * @throws FormatException for a row of a newer format
     */
    public static void read(Path file, Consumer<String> warnings, BiConsumer<String, ObjectNode> rows)
            throws IOException {
        if (!Files.exists(file)) return;
        try (Lines lines = Lines.open(file, new Warnings())) {
            for (String line = next(lines); line != null; line = next(lines)) {
                if (line.isEmpty()) continue;
                JsonNode row = parse(line);
                requireKnownFormat(row, file, lines.number());
                if (row instanceof ObjectNode whole
                        && Stream.of("format", "file", "contestant", "status").allMatch(whole::has)) {
                    rows.accept(line, whole);
                } else {
                    warnings.accept(file + ":" + lines.number() + ": this line is torn or no result, and is left out");
                }
            }
        } catch (TextFault fault) {
            throw new FormatException(file, fault.line(), String.valueOf(fault.getMessage()), fault);
        }
    }

    /** A crash can leave zero bytes in a file. That spoils their line, and no other. */
    private static @Nullable String next(Lines lines) throws IOException {
        long before = lines.number();
        try {
            String line = lines.next();
            return line == null ? null : line.strip();
        } catch (TextFault fault) {
            if (lines.number() == before) throw fault;
            return "torn";
        }
    }

    static void requireKnownFormat(JsonNode stored, Path file, long line) throws FormatException {
        if (stored.path("format").asDouble() > FORMAT) {
            String cause = "the results have format " + stored.get("format") + ", but this release reads up to format "
                    + FORMAT + "; use a newer Farkas";
            throw new FormatException(file, line, cause, null);
        }
    }

    static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (JsonProcessingException torn) {
            return JSON.missingNode();
        }
    }
}
