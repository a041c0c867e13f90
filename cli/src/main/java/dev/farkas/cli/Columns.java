package dev.farkas.cli;

import java.util.ArrayList;
import java.util.List;

/** A table for a person: names to the left, and numbers aligned to the right. */
final class Columns {
    /** One very long cell should not push every other off the screen. */
    private static final int WIDEST = 40;

    private final List<List<String>> lines = new ArrayList<>();

    Columns(String... headings) {
        add(headings);
    }

    void add(String... cells) {
        lines.add(List.of(cells));
    }

    void print(Terminal terminal) {
        int[] width = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int c = 0; c < width.length; c++) {
                width[c] = Math.max(width[c], Math.min(line.get(c).length(), WIDEST));
            }
        }
        terminal.print("");
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int c = 0; c < width.length; c++) {
                String padding = " ".repeat(Math.max(0, width[c] - line.get(c).length()));
                text.append(c == 0 ? line.get(c) + padding : "  " + padding + line.get(c));
            }
            terminal.print(text.toString().stripTrailing());
        }
    }
}
