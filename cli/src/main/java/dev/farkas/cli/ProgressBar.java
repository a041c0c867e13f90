package dev.farkas.cli;

import dev.farkas.experiments.progress.Monitor;
import dev.farkas.solve.Cancellation;
import java.util.Locale;

/** Shows an experiment on standard error: one line that is redrawn for a person, or a line now and then for a log. */
final class ProgressBar implements Monitor, AutoCloseable {
    private static final int WIDTH = 24;
    private static final double SECONDS_BETWEEN_LINES = 10;

    private final Terminal terminal;
    private final Cancellation cancellation;
    private final boolean redraws;
    private String drawn = "";
    private long lastLine;
    private boolean started;

    ProgressBar(Terminal terminal, Cancellation cancellation, boolean redraws) {
        this.terminal = terminal;
        this.cancellation = cancellation;
        this.redraws = redraws;
    }

    @Override
    public void progress(int done, int total, int failures, double secondsLeft) {
        int full = (int) ((long) WIDTH * done / total);
        String line = "[" + "#".repeat(full) + "-".repeat(WIDTH - full) + "] " + done + "/" + total + " runs, "
                + failures + " failed"
                + (done == total || Double.isNaN(secondsLeft) ? "" : ", about " + span(secondsLeft) + " left");
        if (redraws) {
            terminal.err().print("\r" + line + " ".repeat(Math.max(drawn.length() - line.length(), 0)));
            terminal.err().flush();
        } else if (!line.equals(drawn)
                && (!started || done == total || System.nanoTime() - lastLine > SECONDS_BETWEEN_LINES * 1e9)) {
            terminal.note(line);
            lastLine = System.nanoTime();
        }
        drawn = line;
        started = true;
    }

    private static String span(double seconds) {
        if (seconds < 100) return (long) Math.ceil(seconds) + " s";
        return seconds < 6000
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }

    @Override
    public void note(String message) {
        close();
        terminal.note(message);
    }

    @Override
    public boolean isCancelled() {
        return cancellation.isCancelled();
    }

    /** Ends the line that is being redrawn. */
    @Override
    public void close() {
        if (redraws && !drawn.isEmpty()) {
            terminal.note("");
            drawn = "";
        }
    }
}
