package dev.farkas.experiments.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.plan.Order;
import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.store.Rows;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes runs, some at a time. Each contestant has workers of its own, so that no call site in its compiled code has
 * seen another's parts.
 */
public final class Dispatcher {
    /** Takes a finished run. */
    public interface Sink {
        void add(ObjectNode row) throws IOException;
    }

    private final Queue<Task> tasks;
    private final Sink sink;
    private final BooleanSupplier cancelled;
    /** The one that has waited longest comes first. */
    private final Deque<WorkerProcess> idle = new ArrayDeque<>();

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    public Dispatcher(List<Task> tasks, Sink sink, BooleanSupplier cancelled) {
        this.tasks = new ConcurrentLinkedQueue<>(tasks);
        this.sink = sink;
        this.cancelled = cancelled;
    }

    /** Returns when all runs are made or the work is cancelled, and no worker is left. */
    public void run(int jobs) throws IOException {
        Thread[] slots = new Thread[Math.min(jobs, tasks.size())];
        Arrays.setAll(slots, k -> new Thread(() -> serve(jobs), "experiment job " + (k + 1)));
        Arrays.stream(slots).forEach(Thread::start);
        boolean interrupted = false;
        for (int k = 0; k < slots.length; ) {
            try {
                slots[k].join();
                k++;
            } catch (InterruptedException stop) {
                interrupted = true;
                failure.compareAndSet(null, new InterruptedIOException("the experiment was interrupted"));
            }
        }
        idle.forEach(WorkerProcess::close);
        if (interrupted) Thread.currentThread().interrupt();
        Throwable thrown = failure.get();
        if (thrown instanceof IOException unwritten) throw unwritten;
        if (thrown instanceof RuntimeException unchecked) throw unchecked;
        if (thrown instanceof Error error) throw error;
    }

    private boolean mustStop() {
        return failure.get() != null || cancelled.getAsBoolean();
    }

    private void serve(int jobs) {
        try {
            for (Task task = tasks.poll(); task != null && !mustStop(); task = tasks.poll()) {
                WorkerProcess worker = workerFor(task);
                try {
                    ObjectNode outcome = worker.run(task, this::mustStop);
                    if (outcome != null) sink.add(Rows.of(task, outcome));
                } finally {
                    release(worker, jobs);
                }
            }
        } catch (IOException | RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private WorkerProcess workerFor(Task task) throws IOException {
        synchronized (idle) {
            for (WorkerProcess worker : List.copyOf(idle)) {
                if (worker.serves(task) && idle.remove(worker)) return worker;
            }
        }
        return new WorkerProcess(task);
    }

    private void release(WorkerProcess worker, int jobs) {
        synchronized (idle) {
            idle.add(worker);
            idle.removeIf(WorkerProcess::closeIfSpent);
            if (idle.size() > (long) Order.CONTESTANTS_AT_A_TIME * jobs) {
                idle.removeFirst().close();
            }
        }
    }
}
