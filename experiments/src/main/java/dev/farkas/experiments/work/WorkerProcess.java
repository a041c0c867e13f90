package dev.farkas.experiments.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Entrant;
import dev.farkas.experiments.plan.Platform;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.store.Folders;
import dev.farkas.experiments.store.Rows;
import dev.farkas.formats.plugin.ClassPath;
import dev.farkas.plugin.UsageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A running {@link Worker}, from outside. Whatever becomes of it costs the one run that it was making. */
final class WorkerProcess implements AutoCloseable {
    /** The time that starting, compiling plug-ins and reading an instance may take. */
    private static final double SECONDS_TO_LOAD = 1800;

    private static final long POLL_MILLISECONDS = 50;
    /** A signal to the whole process group may reach the worker first, and its death then says nothing of the run. */
    private static final long MILLISECONDS_FOR_SIGNAL = 500;

    private static final int KEPT_OUTPUT = 300;
    private static final String ENDED = "ended";

    private final Entrant entrant;
    private final Process process;
    private final Writer requests;
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final Path scratch;
    private volatile String lastOutput = "";
    private boolean spent;

    WorkerProcess(Task first) throws IOException {
        entrant = first.entrant();
        scratch = Files.createTempDirectory("farkas-worker");
        List<String> command = new ArrayList<>(List.of(Platform.java(), "-XX:+UseSerialGC", "-XX:-ShrinkHeapInSteps"));
        if (first.limits().megabytes() > 0) command.add("-Xmx" + first.limits().megabytes() + "m");
        command.addAll(
                List.of("-cp", ClassPath.joined(ClassPath.entries()), Worker.class.getName(), scratch.toString()));
        process = new ProcessBuilder(command).start();
        requests = process.outputWriter(StandardCharsets.UTF_8);
        background(this::readReplies);
        background(this::keepLastOutput);
    }

    private static void background(Runnable work) {
        Thread thread = new Thread(work, "worker's output");
        thread.setDaemon(true);
        thread.start();
    }

    private void readReplies() {
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.startsWith(Worker.MARK)) replies.add(line.substring(Worker.MARK.length()));
            }
        } catch (IOException closed) {
            // it has ended all the same
        }
        replies.add(ENDED);
    }

    private void keepLastOutput() {
        char[] buffer = new char[4096];
        try (Reader in = process.errorReader(StandardCharsets.UTF_8)) {
            StringBuilder kept = new StringBuilder();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                kept.append(buffer, 0, count).delete(0, Math.max(kept.length() - KEPT_OUTPUT, 0));
                lastOutput = kept.toString();
            }
        } catch (IOException closed) {
            // it has ended
        }
    }

    boolean serves(Task task) {
        return task.entrant().equals(entrant) && process.isAlive();
    }

    /** Returns the outcome of a run, or null if it was stopped. */
    @Nullable
    ObjectNode run(Task task, BooleanSupplier mustStop) throws IOException {
        spent = true;
        try {
            requests.write(Rows.JSON.writeValueAsString(task) + "\n");
            requests.flush();
        } catch (IOException dead) {
            // its exit is what will be reported
        }
        try {
            return await(mustStop);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private @Nullable ObjectNode await(BooleanSupplier mustStop) throws IOException, InterruptedException {
        long since = System.nanoTime();
        double allowed = SECONDS_TO_LOAD;
        while (!mustStop.getAsBoolean()) {
            String reply = replies.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - since) / 1e9;
            if (ENDED.equals(reply) || (reply == null && !process.isAlive() && replies.isEmpty())) {
                Thread.sleep(MILLISECONDS_FOR_SIGNAL);
                return mustStop.getAsBoolean() ? null : fault("exit", exit(), seconds);
            }
            if (reply == null) {
                if (seconds > allowed) {
                    return fault("hang", "it did not stop at its time limit, so its worker was killed", seconds);
                }
                continue;
            }
            ObjectNode message = (ObjectNode) Rows.JSON.readTree(reply);
            if (message.has(Worker.CHANGED)) {
                throw new UsageException(
                        message.get(Worker.CHANGED).asText() + " has changed while the experiment was running;"
                                + " the same command will resume with the new one");
            }
            if (!message.has(Worker.SOLVING)) {
                spent = message.remove(Worker.RETIRE).asBoolean();
                return message;
            }
            since = System.nanoTime();
            allowed = message.get(Worker.SOLVING).asDouble();
        }
        return null;
    }

    private String exit() throws InterruptedException {
        String status = process.waitFor(1, TimeUnit.SECONDS) ? " with status " + process.exitValue() : "";
        String output = lastOutput.strip();
        return "its worker exited" + status + (output.isEmpty() ? "" : ", after printing: " + output);
    }

    private static ObjectNode fault(String kind, String message, double seconds) {
        return Rows.setback("failed", message).put("fault", kind).put("seconds", seconds);
    }

    /** Closes the worker and returns true if it may be in no state to make another run. */
    boolean closeIfSpent() {
        if (spent) close();
        return spent;
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        Folders.delete(scratch);
    }
}
