package dev.farkas.experiments.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Digests;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.progress.Monitor;
import dev.farkas.formats.text.SafeOutput;
import dev.farkas.plugin.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's folder, locked for one command. {@value #RESULTS} has only runs of the present grid, each once. Any
 * other, such as one on an instance that has changed since, waits in {@value #SET_ASIDE}, and comes back if a later
 * grid asks for just that run.
 */
public final class Store implements Closeable {
    public static final String RESULTS = "results.jsonl";

    private static final String SET_ASIDE = "set-aside.jsonl";

    private final Path folder;
    private final FileChannel lock;
    private final Monitor monitor;
    private final Map<String, Task> missing = new LinkedHashMap<>();
    private final Set<String> known = new HashSet<>();
    private final int total;
    private @Nullable Journal journal;
    private int failures;
    private int doneAtStart;
    private long started;

    private Store(Path folder, FileChannel lock, List<Task> tasks, Monitor monitor) {
        this.folder = folder;
        this.lock = lock;
        this.monitor = monitor;
        tasks.forEach(task -> missing.put(task.id(), task));
        total = missing.size();
    }

    /** Locks a folder, which is made if need be. The system frees the lock when its process ends, however it does. */
    public static Store open(Path folder, Manifest manifest, List<Task> tasks, Monitor monitor) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) throw new UsageException(folder + " is not a folder");
        Files.createDirectories(folder);
        FileChannel lock =
                FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        Store store = new Store(folder, lock, tasks, monitor);
        try {
            if (!tryLock(lock)) {
                throw new UsageException("another command is writing to " + folder + "; it must end first");
            }
            Manifest.read(folder); // A newer release's folder is refused before anything in it changes.
            store.sortOut();
            manifest.write(folder);
            return store;
        } catch (IOException | RuntimeException failure) {
            store.close();
            throw failure;
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    /** A row is written to its new file before it leaves its old one, so a crash in between loses nothing. */
    private void sortOut() throws IOException {
        List<String> kept = new ArrayList<>();
        List<String> others = new ArrayList<>();
        boolean damaged = sortFile(RESULTS, kept, others);
        int leaving = others.size();
        int staying = kept.size();
        boolean asideDamaged = sortFile(SET_ASIDE, kept, others);
        List<String> returning = List.copyOf(kept.subList(staying, kept.size()));
        if (leaving > 0) {
            write(SET_ASIDE, Stream.concat(others.stream(), returning.stream()).toList());
            monitor.note(
                    leaving + " earlier runs are not in this grid, or had another instance, plug-in, limit or version;"
                            + " they are now in " + folder.resolve(SET_ASIDE));
        }
        Path results = folder.resolve(RESULTS);
        // Results that are in order are not written again, which a disk that is nearly full might not allow.
        boolean same = Files.exists(results) && !damaged && readsAs(results, kept);
        if (!same) write(RESULTS, kept);
        if (asideDamaged || !returning.isEmpty()) write(SET_ASIDE, others);
        journal = new Journal(results);
        restartClock();
    }

    /** Tells whether the file has lines that are no runs. Those will be lost from it, so a copy is kept first. */
    private boolean sortFile(String name, List<String> kept, List<String> others) throws IOException {
        Path file = folder.resolve(name);
        List<String> faults = new ArrayList<>();
        Rows.read(file, faults::add, (line, row) -> sort(line, row, kept, others));
        if (faults.isEmpty()) return false;
        Path copy = folder.resolve("damaged-" + Digests.of(file).substring(0, 8) + ".jsonl");
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        faults.forEach(monitor::note);
        monitor.note("the file as it was is kept in " + copy);
        return true;
    }

    private static boolean readsAs(Path file, List<String> lines) throws IOException {
        try (Stream<String> stored = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return stored.toList().equals(lines);
        }
    }

    private void sort(String line, ObjectNode row, List<String> kept, List<String> others) {
        String id = row.path("id").asText(line);
        if (!known.add(id)) return;
        Task task = missing.remove(id);
        if (task == null) {
            others.add(line);
            return;
        }
        try {
            kept.add(Rows.JSON.writeValueAsString(Rows.described(row, task)));
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException("a tree that was read can be written", impossible);
        }
        if (Rows.isFailure(row)) failures++;
    }

    private void write(String name, List<String> lines) throws IOException {
        SafeOutput.write(folder.resolve(name), out -> {
            for (String line : lines) out.write(line + "\n");
        });
    }

    /** Estimates the time left from the runs that finish from now on. */
    public synchronized void restartClock() {
        doneAtStart = total - missing.size();
        started = System.nanoTime();
        report();
    }

    /** Returns the runs that have not finished, in their order. */
    public synchronized List<Task> missing() {
        return List.copyOf(missing.values());
    }

    /** Keeps a finished run, unless it is known already. */
    public synchronized void add(ObjectNode row) throws IOException {
        String id = row.path("id").asText();
        if (known.contains(id)) return;
        Task task = missing.get(id);
        if (task == null) {
            try (Journal aside = new Journal(folder.resolve(SET_ASIDE))) {
                aside.add(row);
            }
        } else {
            Objects.requireNonNull(journal).add(Rows.described(row, task));
            missing.remove(id);
            if (Rows.isFailure(row)) failures++;
            report();
        }
        known.add(id);
    }

    private void report() {
        int done = total - missing.size();
        double perRun = done == doneAtStart ? Double.NaN : (System.nanoTime() - started) / 1e9 / (done - doneAtStart);
        monitor.progress(done, total, failures, perRun * missing.size());
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (journal != null) journal.close();
        }
    }
}
