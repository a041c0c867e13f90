package dev.farkas.cli;

import dev.farkas.solve.Listener;
import dev.farkas.solve.Progress;
import java.util.Locale;

/** Shows one solve on standard error: nothing if it is short, and then a line at intervals that grow with its age. */
final class ProgressDisplay implements Listener {
    private static final double SHORTEST_INTERVAL = 2;
    private static final double LONGEST_INTERVAL = 30;

    private final Terminal terminal;
    private final boolean trace;
    private double due = SHORTEST_INTERVAL;

    ProgressDisplay(Terminal terminal, boolean trace) {
        this.terminal = terminal;
        this.trace = trace;
    }

    @Override
    public void progress(Progress progress) {
        double seconds = progress.seconds();
        if (seconds < due) return;
        due = seconds + Math.min(Math.max(seconds / 10, SHORTEST_INTERVAL), LONGEST_INTERVAL);
        terminal.note(String.format(Locale.ROOT, "%5.0f s  %s", seconds, Wording.progress(progress)));
    }

    @Override
    public boolean wantsTrace() {
        return trace;
    }

    @Override
    public void trace(String text) {
        if (trace) text.lines().forEach(terminal::note);
    }
}
