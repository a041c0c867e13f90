package dev.farkas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.plugin.Registry;
import dev.farkas.solve.Cancellation;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The process: its streams, its signals and its exit status. */
public final class Main {
    /** How long Ctrl-C waits for a command to print what it knows, in case it is stuck in a read or a plug-in. */
    private static final long GRACE_SECONDS = 10;

    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        System.setOut(System.err); // what a plug-in prints must not get among the results
        Cancellation cancellation = new Cancellation();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (status.isDone()) return;
            cancellation.cancel();
            // Only halt can replace the signal's exit status with the command's own.
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(ExitStatus.LIMIT, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }));
        Terminal terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
        int code = ExitStatus.FAILED;
        try {
            code = FarkasCommand.run(new Environment(terminal, Registry::standard, cancellation), arguments);
        } finally {
            status.complete(code);
        }
        System.exit(code);
    }

    /** Unlike System.out, it is UTF-8 in every locale and lets a failed write be seen. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
