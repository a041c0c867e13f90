package dev.farkas.simplex.grid;

import java.util.ArrayList;
import java.util.List;

/** Lays out a tableau as text: a header, the equations and the objectives, with rules between them. */
final class AlignedTable {
    private AlignedTable() {}

    static String of(List<List<String>> lines, int equations) {
        int[] width = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int c = 0; c < width.length; c++) {
                width[c] = Math.max(width[c], line.get(c).length());
            }
        }
        List<String> text = new ArrayList<>();
        for (int r = 0; r < lines.size(); r++) {
            if (r == 1 || r == equations + 1) text.add("-".repeat(text.get(0).length()));
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < width.length; c++) {
                String cell = lines.get(r).get(c);
                String padding = " ".repeat(width[c] - cell.length());
                line.append(c == 0 ? "" : c == 1 || c == width.length - 1 ? " | " : "  ");
                line.append(c == 0 ? cell + padding : padding + cell);
            }
            text.add(line.toString());
        }
        return String.join("\n", text);
    }
}
