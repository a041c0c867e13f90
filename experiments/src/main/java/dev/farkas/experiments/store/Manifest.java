package dev.farkas.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.formats.text.SafeOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a report says that no single run knows: the title, the order of the contestants, and the size of the grid. */
public record Manifest(String title, List<String> contestants, int runs) {
    private static final String FILE = "experiment.json";

    /** Reads that of a folder. Results can be reported without one. */
    public static Manifest read(Path folder) {
        try {
            JsonNode stored = Rows.JSON.readTree(folder.resolve(FILE).toFile());
            List<String> contestants = new ArrayList<>();
            stored.path("contestants").forEach(label -> contestants.add(label.asText()));
            return new Manifest(
                    stored.path("title").asText("Experiment"),
                    contestants,
                    stored.path("runs").asInt());
        } catch (IOException absent) {
            return new Manifest("Experiment", List.of(), 0);
        }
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
