package dev.farkas.cli;

import java.io.IOException;
import java.util.List;

/** What {@code inspect} has found out about a point, for a person or as JSON. */
interface Findings {
    int MOST_LISTED = 20;

    void print(String file, Terminal terminal);

    void write(String file, JsonLines lines) throws IOException;

    static void list(Terminal terminal, String title, List<String> entries) {
        if (entries.isEmpty()) return;
        terminal.print("");
        terminal.print(title);
        entries.stream().limit(MOST_LISTED).forEach(entry -> terminal.print("  " + entry));
        if (entries.size() > MOST_LISTED) {
            terminal.print("  ... and " + (entries.size() - MOST_LISTED) + " more; --json prints them all");
        }
    }
}
