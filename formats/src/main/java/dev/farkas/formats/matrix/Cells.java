package dev.farkas.formats.matrix;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import java.util.regex.Pattern;

/** Reads the cells of one table as numbers and labels. All its numbers must have the same decimal mark. */
final class Cells {
    /** What is meant as a number, even if it is none. A mistyped number must be an error, and never a label. */
    private static final Pattern NUMERIC = Pattern.compile(
            "[-+−(]?+[\\d.,][\\d.,/ ']*+([eEdD][-+]?+\\d++)?+[%)]?+|[-+]?+(nan|inf|infinity)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern TOTAL = Pattern.compile("(grand )?(totals?|sum):?", Pattern.CASE_INSENSITIVE);

    private final char separator;
    private final Warnings warnings;
    private char decimalMark;

    Cells(char separator, Warnings warnings) {
        this.separator = separator;
        this.warnings = warnings;
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    Real number(String cell, long line) throws TextFault {
        char mark = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : 0;
        if (mark != 0 && decimalMark != 0 && mark != decimalMark) {
            throw new TextFault(
                    line,
                    quote(cell)
                            + " has another decimal mark than the numbers before it; leave out any thousands marks");
        }
        if (MAYBE_THOUSANDS.matcher(cell).matches() && (mark == ',') != (separator == ';')) {
            throw new TextFault(
                    line,
                    quote(cell) + " could have a decimal mark or a thousands mark; add a zero, or leave the mark out");
        }
        if (mark != 0) decimalMark = mark;
        String plain = cell.indexOf('.') < 0 ? cell.replace(',', '.') : cell;
        return NumberParser.parseFinite(plain.replace('−', '-'), line);
    }

    void vetLabel(String label, long line) throws TextFault {
        if (TOTAL.matcher(label).matches()) {
            warnings.add(
                    "total",
                    line,
                    quote(label) + " is read like any other row or column; remove it if it only adds them up");
        }
        if (label.isEmpty()) throw new TextFault(line, "a label is missing");
    }
}
