package dev.farkas.formats.cdd;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.TextFault;
import dev.farkas.number.Rational;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The numbers between {@code begin} and {@code end}.
 *
 * @param width the numbers in a row: one more than the variables
 * @param rows in the file's order
 */
record Table(int width, List<Row> rows) {
    private static final Set<String> NUMBER_TYPES = Set.of("integer", "rational", "real");

    /** A row, with the line on which it starts. */
    record Row(long line, List<Rational> numbers) {}

    /** Reads from after {@code begin} to after {@code end}. */
    static Table read(Words words) throws IOException {
        String height = words.require("the number of rows");
        int declared = height.matches("\\*+") ? -1 : words.count(height, "the number of rows, or *****");
        int width = words.count("the number of columns");
        if (width < 1 || width > Limits.TABLE_WIDTH) {
            throw TextFault.expected(words.line(), "from 1 to " + Limits.TABLE_WIDTH + " columns", "" + width);
        }
        String type = words.require("the type of the numbers");
        if (!NUMBER_TYPES.contains(type.toLowerCase(Locale.ROOT))) {
            throw TextFault.expected(words.line(), "integer, rational or real", type);
        }
        List<Row> rows = new ArrayList<>();
        for (String word = words.require("'end'"); !word.equalsIgnoreCase("end"); word = words.require("'end'")) {
            if (rows.size() == declared) {
                throw TextFault.expected(words.line(), "'end' after the " + declared + " declared rows", word);
            }
            rows.add(row(word, words, width));
        }
        if (rows.size() < declared) {
            throw new TextFault(words.line(), declared + " rows are declared, but 'end' comes after " + rows.size());
        }
        return new Table(width, rows);
    }

    /** Reads a row whose first word has been taken. */
    static Row row(String first, Words words, int width) throws IOException {
        long line = words.line();
        List<Rational> numbers = new ArrayList<>();
        numbers.add(number(first, line));
        while (numbers.size() < width) {
            String word = words.require("a number");
            if (word.equalsIgnoreCase("end")) {
                throw new TextFault(
                        line,
                        "a row needs " + width + " numbers, but " + quote(word) + " comes after " + numbers.size());
            }
            numbers.add(number(word, words.line()));
        }
        return new Row(line, numbers);
    }

    private static Rational number(String word, long line) throws TextFault {
        return word.equals("0")
                ? Rational.ZERO
                : NumberParser.parseFinite(word, line).exact();
    }
}
