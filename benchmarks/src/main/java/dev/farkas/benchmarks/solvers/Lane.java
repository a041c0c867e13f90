package dev.farkas.benchmarks.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.benchmarks.harness.Model;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JVM in which one entrant solves one model after another. If it hangs or dies, the next model gets a new one. */
public final class Lane implements AutoCloseable {
    /** Starts each answer, to tell it from what a solver prints. */
    private static final String MARK = "lane: ";

    private static final long GRACE_MILLISECONDS = 1000;

    private final Entrant entrant;
    private final Duration limit;
    private @Nullable Process process;

    Lane(Entrant entrant, Duration limit) {
        this.entrant = entrant;
        this.limit = limit;
    }

    /** The program of that JVM. It takes an entrant and a time limit, and reads a model's source from each line. */
    public static void main(String[] arguments) throws IOException {
        Entrant entrant = Entrant.valueOf(arguments[0]);
        Duration limit = Duration.parse(arguments[1]);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String source = in.readLine(); source != null; source = in.readLine()) {
            LinearProgram program = new Model(source).loadWithIntegers();
            Supplier<Claim> solve = entrant.prepare(program, limit);
            System.gc();
            CompletableFuture<Outcome> outcome = new CompletableFuture<>();
            CompletableFuture<Void> answered = outcome.completeOnTimeout(
                            Outcome.without(Status.LIMIT), limit.toMillis() + GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .thenAccept(Lane::answer);
            long started = System.nanoTime();
            Claim claim = attempt(solve);
            double seconds = (System.nanoTime() - started) / 1e9;
            boolean late = seconds > limit.toNanos() / 1e9;
            outcome.complete(Outcome.of(late ? new Claim(Status.LIMIT) : claim, program, seconds));
            answered.join();
        }
    }

    /** OR-Tools throws when HiGHS stops at its limit. */
    private static Claim attempt(Supplier<Claim> solve) {
        try {
            return solve.get();
        } catch (RuntimeException thrown) {
            return new Claim(Status.FAILED);
        }
    }

    /** An outcome without a time is that of a solver that ignores its limit, and only the end of the JVM stops it. */
    private static void answer(Outcome outcome) {
        System.out.println("\n" + MARK + outcome.spelt());
        if (Double.isNaN(outcome.seconds())) System.exit(0);
    }

    Outcome solve(Model model) {
        try {
            if (process == null) process = start();
            Writer requests = process.outputWriter(UTF_8);
            requests.write(model.source() + "\n");
            requests.flush();
            BufferedReader answers = process.inputReader(UTF_8);
            String line = answers.readLine();
            while (line != null && !line.startsWith(MARK)) line = answers.readLine();
            Outcome outcome =
                    line == null ? Outcome.without(Status.FAILED) : Outcome.parse(line.substring(MARK.length()));
            if (Double.isNaN(outcome.seconds())) close();
            return outcome;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private Process start() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Lane.class.getName()));
        command.addAll(List.of(entrant.name(), limit.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Lets the JVM end in its own way, so that it removes the native libraries that it has unpacked. */
    @Override
    public void close() {
        if (process == null) return;
        process.toHandle().destroy();
        process.onExit().join().destroy();
        process = null;
    }
}
