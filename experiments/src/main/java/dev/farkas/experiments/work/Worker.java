package dev.farkas.experiments.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Digests;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.store.Folders;
import dev.farkas.experiments.store.Rows;
import dev.farkas.formats.FormatException;
import dev.farkas.plugin.UsageException;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The program of a worker JVM. It takes tasks of one contestant from its standard input and answers each on its
 * standard output. When its input ends, as it does however its parent dies, it ends at once with all its children.
 */
public final class Worker {
    /** Starts each reply, to tell it from whatever else gets written there. */
    static final String MARK = "farkas-worker ";
    /** A reply that a solve begins, with the seconds that it may take. */
    static final String SOLVING = "solving";
    /** A reply that a file is no longer what was planned. */
    static final String CHANGED = "changed";
    /** In an outcome, whether this JVM should not be used again. */
    static final String RETIRE = "retire";

    private final PrintStream replies =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    private final Path scratch;
    private @Nullable Trials trials;

    private Worker(Path scratch) {
        this.scratch = scratch;
    }

    /** Takes a folder for temporary files. */
    public static void main(String[] arguments) throws InterruptedException {
        BlockingQueue<String> requests = new LinkedBlockingQueue<>();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        Worker worker = new Worker(Path.of(arguments[0]));
        Thread lifeline = new Thread(() -> {
            try {
                in.lines().forEach(requests::add);
            } finally {
                worker.end();
            }
        });
        lifeline.setDaemon(true);
        lifeline.start();
        try {
            while (true) worker.reply(worker.outcomeOf(requests.take()));
        } finally {
            worker.end();
        }
    }

    private void end() {
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Folders.delete(scratch);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void reply(ObjectNode message) {
        replies.println("\n" + MARK + message);
    }

    private ObjectNode outcomeOf(String request) {
        int threads = Thread.activeCount();
        ObjectNode outcome;
        try {
            outcome = attempt(Rows.JSON.readValue(request, Task.class));
        } catch (FormatException | UsageException refused) {
            outcome = Rows.setback("error", String.valueOf(refused.getMessage()));
        } catch (OutOfMemoryError full) {
            trials = null;
            outcome = Rows.setback(
                    "failed", "it ran out of its " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory");
            outcome.put("fault", "memory");
        } catch (IOException | InterruptedException | RuntimeException | StackOverflowError | LinkageError thrown) {
            outcome = Rows.setback("failed", thrown.toString());
        }
        boolean failed = outcome.path("status").asText().equals("failed");
        return outcome.put(
                RETIRE,
                outcome.has("fault") || Thread.interrupted() || (!failed && Thread.activeCount() > threads + 1));
    }

    private ObjectNode attempt(Task task) throws IOException, InterruptedException {
        Map<String, String> planned = new LinkedHashMap<>();
        if (trials == null) task.entrant().plugins().forEach(plugin -> planned.put(plugin.path(), plugin.digest()));
        if (task.source().stored() != null) {
            planned.put(task.source().stored().path(), task.source().digest());
        }
        for (Map.Entry<String, String> file : planned.entrySet()) {
            Path path = Path.of(file.getKey());
            if (!Files.isRegularFile(path) || !Digests.of(path).equals(file.getValue())) {
                return Rows.JSON.createObjectNode().put(CHANGED, file.getKey());
            }
        }
        if (trials == null) {
            trials = new Trials(
                    task, scratch, seconds -> reply(Rows.JSON.createObjectNode().put(SOLVING, seconds)));
        }
        return trials.run(task);
    }
}
