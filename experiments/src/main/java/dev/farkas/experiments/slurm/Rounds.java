package dev.farkas.experiments.slurm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.progress.Monitor;
import dev.farkas.experiments.store.Rows;
import dev.farkas.experiments.store.Store;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Submits rounds and collects their results, until no run is missing or rounds stop getting anything done. */
public final class Rounds {
    private static final String FOLDER = "slurm";
    private static final int MOST_FRUITLESS_ROUNDS = 3;
    /** Slurm's manual asks that squeue is not called in a tight loop, so the pause grows with the time waited. */
    private static final double LONGEST_PAUSE_SECONDS = 60;

    private static final int MOST_FAILED_QUERIES = 20;

    private final Path parent;
    private final Store store;
    private final Request request;
    private final Monitor monitor;
    /** The size of each file of results when it was last read. */
    private final Map<Path, Long> read = new HashMap<>();

    public Rounds(Path out, Store store, Request request, Monitor monitor) {
        parent = out.resolve(FOLDER);
        this.store = store;
        this.request = request;
        this.monitor = monitor;
    }

    /** Adds to a store what any rounds in its folder have finished, without asking Slurm anything. */
    public static void collect(Path out, Store store) throws IOException {
        Rounds rounds = new Rounds(out, store, new Request(Map.of(), 0, 0), new Monitor() {});
        for (Round round : Round.in(rounds.parent)) rounds.collect(round);
        store.restartClock();
    }

    /** A line that a task is still writing is torn, and is read whole another time. */
    private void collect(Round round) throws IOException {
        for (Path file : round.resultFiles()) {
            long size = Files.size(file);
            if (Long.valueOf(size).equals(read.put(file, size))) continue;
            List<ObjectNode> rows = new ArrayList<>();
            Rows.read(file, torn -> {}, (line, row) -> rows.add(row));
            for (ObjectNode row : rows) store.add(row);
        }
    }

    public void run(boolean wait) throws IOException {
        int fruitless = 0;
        for (int attempt = 0; fruitless < MOST_FRUITLESS_ROUNDS; attempt++) {
            Set<String> queued = new HashSet<>();
            for (Round round : liveRounds()) queued.addAll(round.runIds());
            if (attempt == 0) store.restartClock();
            List<Task> missing = store.missing();
            List<Task> unqueued =
                    missing.stream().filter(task -> !queued.contains(task.id())).toList();
            if (!unqueued.isEmpty()) submit(unqueued, attempt);
            if (!wait || missing.isEmpty() || !awaitEnd()) return;
            if (store.missing().isEmpty()) return;
            fruitless = store.missing().size() < missing.size() ? 0 : fruitless + 1;
        }
        throw new IOException(
                "Slurm's tasks keep ending with " + store.missing().size() + " runs undone; they may need more"
                        + " time or memory, or their nodes may lack a file. Any logs are in " + parent.resolve("logs"));
    }

    /**
     * Collects all results, and returns the rounds that Slurm still has. It asks first, so that none comes too late.
     */
    private List<Round> liveRounds() throws IOException {
        Set<String> jobs = Slurm.liveJobs();
        List<Round> live = new ArrayList<>();
        for (Round round : Round.in(parent)) {
            boolean ended = !jobs.contains(round.jobName());
            if (ended) read.clear(); // a client of NFS may have had an old size
            collect(round);
            if (ended) {
                round.discard(parent.resolve("logs"));
            } else {
                live.add(round);
            }
        }
        return live;
    }

    /** Batches are halved each time, in case they were too long for their tasks. */
    private void submit(List<Task> tasks, int attempt) throws IOException {
        int full = request.batchFor(tasks);
        int batch = Math.max(full >> Math.min(attempt, 30), 1);
        int batches = (tasks.size() + batch - 1) / batch;
        int largest = Slurm.largestArray();
        Round round = Round.create(parent, tasks, batch);
        for (int first = 0; first < batches; first += largest) {
            int count = Math.min(largest, batches - first);
            List<String> arguments = new ArrayList<>(request.arguments(tasks, full));
            arguments.addAll(List.of(
                    "--job-name=" + round.jobName(),
                    "--array=0-" + (count - 1),
                    "--requeue",
                    "--output=" + round.slurmLog()));
            arguments.addAll(List.of(round.script().toString(), Integer.toString(first)));
            try {
                monitor.note("submitted job " + Slurm.submit(arguments) + ": " + count + " tasks of up to " + batch
                        + " runs");
            } catch (IOException refused) {
                if (first == 0) throw refused;
                monitor.note(refused.getMessage() + "; the other tasks are submitted when these have ended");
                return;
            }
        }
    }

    /** Waits until no round is left, and returns true, unless it is cancelled. */
    private boolean awaitEnd() throws IOException {
        long started = System.nanoTime();
        for (int failures = 0; pause(Math.min(1 + (System.nanoTime() - started) / 2e10, LONGEST_PAUSE_SECONDS)); ) {
            try {
                if (liveRounds().isEmpty()) return true;
                failures = 0;
            } catch (IOException failure) {
                if (++failures == MOST_FAILED_QUERIES) throw failure;
                if (failures == 1) monitor.note(failure.getMessage() + "; trying again");
            }
        }
        monitor.note("the jobs go on; the same command collects them, and scancel ends them");
        return false;
    }

    private boolean pause(double seconds) throws InterruptedIOException {
        try {
            for (int tenth = 0; tenth < 10 * seconds && !monitor.isCancelled(); tenth++) Thread.sleep(100);
            return !monitor.isCancelled();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the experiment was interrupted");
        }
    }
}
