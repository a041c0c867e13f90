package dev.farkas.experiments.slurm;

import dev.farkas.experiments.plan.Task;
import dev.farkas.experiments.store.Journal;
import dev.farkas.experiments.store.Rows;
import dev.farkas.experiments.work.Dispatcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** The program of one task of an array. If the task has been requeued, it skips what its earlier attempts finished. */
public final class BatchTask {
    private BatchTask() {}

    /** Takes the number of a batch of the round in whose folder it runs. */
    public static void main(String[] arguments) throws IOException {
        Round round = new Round(Path.of("").toAbsolutePath());
        int batch = Integer.parseInt(arguments[0]);
        Set<String> finished = new HashSet<>();
        for (Path file : round.resultFiles(batch)) {
            Rows.read(
                    file, torn -> {}, (line, row) -> finished.add(row.path("id").asText()));
        }
        List<Task> left = round.batch(batch).stream()
                .filter(task -> !finished.contains(task.id()))
                .toList();
        AtomicBoolean signalled = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> signalled.set(true)));
        try (Journal journal = new Journal(round.newResultFile(batch))) {
            new Dispatcher(left, journal::add, signalled::get).run(1);
        }
    }
}
