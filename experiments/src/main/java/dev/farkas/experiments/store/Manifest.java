package dev.farkas.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.TextInput;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.text.SafeOutput;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a report says that no single run knows: the title, the order of the contestants, and the size of the grid. */
public record Manifest(String title, List<String> contestants, int runs) {
    private static final String FILE = "experiment.json";
    private static final int MOST_CHARACTERS = 10_000_000;

    /**
     * Reads that of a folder. Results can be reported without one, so one that is missing or damaged says nothing.
     *
     * @throws FormatException if it is from a newer Farkas
     */
    public static Manifest read(Path folder) throws FormatException {
        JsonNode stored;
        try {
            stored = Rows.parse(TextInput.read(folder.resolve(FILE), MOST_CHARACTERS, warning -> {}));
        } catch (UsageException unreadable) {
            stored = Rows.JSON.missingNode();
        }
        Rows.requireKnownFormat(stored, folder.resolve(FILE), 0);
        List<String> contestants = new ArrayList<>();
        stored.path("contestants").forEach(label -> contestants.add(label.asText()));
        return new Manifest(
                stored.path("title").asText("Experiment"),
                contestants,
                stored.path("runs").asInt());
    }

    void write(Path folder) throws IOException {
        ObjectNode stored = Rows.JSON
                .createObjectNode()
                .put("format", Rows.FORMAT)
                .put("title", title)
                .put("runs", runs);
        contestants.forEach(stored.putArray("contestants")::add);
        SafeOutput.write(folder.resolve(FILE), out -> out.write(Rows.JSON.writeValueAsString(stored) + "\n"));
    }
}
