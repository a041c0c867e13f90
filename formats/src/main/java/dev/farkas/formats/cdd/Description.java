package dev.farkas.formats.cdd;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a cdd or lrs file says, be it of inequalities or of generators: a table, and the options around it. */
final class Description {
    /** The options that either tool takes before {@code begin}, where any other line is a title. */
    private static final Set<String> OTHER_EARLY_OPTIONS = Set.of("digits", "maximize", "minimize", "project");

    enum Representation {
        INEQUALITIES,
        GENERATORS,
        UNSTATED
    }

    /** The constant, and then a cost for each variable. */
    record Objective(Sense sense, List<Rational> numbers) {}

    private final Lines lines;
    private final Words words;
    private final Warnings warnings;
    private final Set<Integer> linearRows = new HashSet<>();
    private long linearityLine;
    private Representation representation = Representation.UNSTATED;
    private boolean nonnegative;
    private @Nullable Objective objective;

    /** Reads as far as {@code begin}. */
    Description(Lines lines, Warnings warnings) throws IOException {
        this.lines = lines;
        this.words = new Words(lines);
        this.warnings = warnings;
        for (String word = words.nextKeyword(); !"begin".equals(word); word = words.nextKeyword()) {
            if (word == null) throw new TextFault("expected a line 'begin', but the file has none");
            switch (word) {
                case "h-representation" -> representation = Representation.INEQUALITIES;
                case "v-representation" -> representation = Representation.GENERATORS;
                case "linearity", "linearity:" -> readLinearity();
                case "equality", "partial_enum" -> {
                    if (words.hasNumberNext()) readLinearity(); // or else it starts a title
                }
                case "nonnegative" -> nonnegative |= !words.hasMoreOnLine();
                default -> {
                    if (OTHER_EARLY_OPTIONS.contains(word)) ignore(word);
                }
            }
            words.skipLine();
        }
    }

    /** Reads the rest of the file. */
    Table readTable() throws IOException {
        Table table = Table.read(words);
        for (String word = words.nextKeyword(); word != null; word = words.nextKeyword()) {
            switch (word) {
                case "linearity", "linearity:", "equality", "partial_enum" -> readLinearity();
                case "nonnegative" -> nonnegative = true;
                case "maximize" -> readObjective(Sense.MAXIMIZE, table.width());
                case "minimize" -> readObjective(Sense.MINIMIZE, table.width());
                case "begin" ->
                    throw new TextFault(words.line(), "a second table begins, but a file may hold only one");
                default -> ignore(word);
            }
            lines.warnIfUnended();
            words.skipLine();
        }
        for (int row : linearRows) {
            if (row < 0 || row >= table.rows().size()) {
                throw TextFault.expected(
                        linearityLine, "a row from 1 to " + table.rows().size(), Integer.toString(row + 1));
            }
        }
        return table;
    }

    private void readLinearity() throws IOException {
        linearityLine = words.line();
        int count = words.count("the number of rows in the linearity");
        for (int k = 0; k < count; k++) linearRows.add(words.count("a row of the linearity") - 1);
        requireLineEnd("the " + count + " rows of the linearity");
    }

    private void readObjective(Sense sense, int width) throws IOException {
        if (objective != null) warnings.once(words.line(), "a second objective replaces the first");
        objective = new Objective(
                sense, Table.row(words.require("an objective"), words, width).numbers());
        requireLineEnd("the " + width + " numbers of the objective");
    }

    private void requireLineEnd(String what) throws IOException {
        if (words.hasMoreOnLine()) throw TextFault.expected(words.line(), "nothing after " + what, words.require(what));
    }

    private void ignore(String option) {
        warnings.add("option", words.line(), "the option " + quote(option) + " is ignored");
    }

    Representation representation() {
        return representation;
    }

    /** Tells whether a row, counted from 0, is an equation or a line. */
    boolean isLinear(int row) {
        return linearRows.contains(row);
    }

    boolean isNonnegative() {
        return nonnegative;
    }

    @Nullable
    Objective objective() {
        return objective;
    }
}
