package dev.farkas.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Cancellation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands inside the test's own process. */
abstract class CommandFixture {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    static final Path EXAMPLES = ROOT.resolve("examples");
    static final Path DIET = EXAMPLES.resolve("diet.lp");

    record Outcome(int status, String out, String err) {
        List<JsonNode> objects() throws JsonProcessingException {
            List<JsonNode> objects = new ArrayList<>();
            for (String line : out.lines().toList()) objects.add(new ObjectMapper().readTree(line));
            return objects;
        }

        JsonNode json() throws JsonProcessingException {
            return objects().get(0);
        }
    }

    final Cancellation cancellation = new Cancellation();
    Supplier<Registry> registry = Registry::standard;

    @TempDir
    Path folder;

    /** Runs the words of a command, and then paths, which may have spaces. */
    Outcome run(String words, Object... more) {
        String[] arguments = Stream.concat(Stream.of(words.split(" ")).filter(word -> !word.isEmpty()), Stream.of(more))
                .map(Object::toString)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err));
        int status = FarkasCommand.run(new Environment(terminal, registry, cancellation), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
