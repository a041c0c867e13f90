package dev.farkas.experiments.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Rows under headings, to be shown in any form.
 *
 * @param name for its files
 * @param rows whose cells are strings, whole numbers, and doubles with NaN for none
 */
record Table(String name, String title, String note, List<String> headings, List<List<Object>> rows) {
    private static final MathContext DIGITS = new MathContext(3);

    /** Returns a cell as a person reads it: a double has three digits, but keeps all those before its point. */
    static String shown(Object cell) {
        if (!(cell instanceof Double value)) return cell.toString();
        if (!Double.isFinite(value)) return "";
        if (Math.abs(value) >= 100 && Math.abs(value) < 1e9) return Long.toString(Math.round(value));
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9)) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        return new BigDecimal(value, DIGITS).toPlainString();
    }

    boolean isNumeric(int column) {
        return rows.stream().allMatch(row -> row.get(column) instanceof Number);
    }

    /** Returns aligned lines for a terminal. */
    List<String> lines() {
        List<List<String>> cells = new ArrayList<>(List.of(headings));
        rows.forEach(row -> cells.add(row.stream().map(Table::shown).toList()));
        List<StringBuilder> lines =
                cells.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < headings.size(); column++) {
            int width = 0;
            for (List<String> row : cells) {
                width = Math.max(width, row.get(column).length());
            }
            for (int k = 0; k < cells.size(); k++) {
                String cell = cells.get(k).get(column);
                String padding = " ".repeat(width - cell.length());
                lines.get(k)
                        .append(isNumeric(column) ? padding + cell : cell + padding)
                        .append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
