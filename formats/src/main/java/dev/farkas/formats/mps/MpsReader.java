package dev.farkas.formats.mps;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads fixed and free MPS in one pass. It follows the sections, and hands their lines to an {@link MpsModel}. */
public final class MpsReader {
    private final Lines lines;
    private final Warnings warnings;
    private final MpsModel model;
    private final CardSplitter splitter;
    private final QuadraticSection quadratic;
    private final Set<Section> seen = EnumSet.noneOf(Section.class);
    private @Nullable Section section;
    private boolean awaitsValue;

    private MpsReader(Lines lines, Warnings warnings, QuadraticTerms terms) {
        this.lines = lines;
        this.warnings = warnings;
        this.model = new MpsModel(lines::number, warnings);
        this.splitter = new CardSplitter(model::hasRow, model::hasColumn);
        this.quadratic = new QuadraticSection(terms, model);
    }

    /** Reads a whole file. */
    public static LinearProgram read(Lines lines, Warnings warnings, QuadraticTerms terms) throws IOException {
        return new MpsReader(lines, warnings, terms).read();
    }

    /** Tells whether an MPS file could start with this line. */
    public static boolean recognises(String firstLine) {
        Section first = Section.of(firstLine.trim().split("\\s", 2)[0]);
        return firstLine.startsWith("*") || (first != null && (first.isSetting() || first == Section.ROWS));
    }

    private LinearProgram read() throws IOException {
        for (String text = lines.next(); text != null; text = lines.next()) {
            if (text.startsWith("*")) {
                comment(text);
                continue;
            }
            List<String> words = CardSplitter.words(text, lines.number());
            if (words.isEmpty()) continue;
            Section header = header(text, words);
            if (section == Section.ENDATA && (header == null || !header.isQuadratic())) {
                afterEnd(header);
            } else if (header != null) {
                begin(header, text.trim().substring(words.get(0).length()).trim());
            } else {
                data(text, words);
            }
        }
        if (section != Section.ENDATA) throw fault("the file ends without ENDATA, so it may be cut short");
        quadratic.end();
        return model.build();
    }

    private void comment(String text) {
        if (text.regionMatches(true, 0, "*SENSE:Max", 0, "*SENSE:Max".length())) {
            warnings.add(
                    Warnings.SENSE,
                    lines.number(),
                    quote(text.trim()) + " is only a comment, so the objective is minimised; --maximize maximises it");
        }
    }

    /** Free files may indent a keyword, or start a data line such as "RHS limit 4" in the first column. */
    private @Nullable Section header(String text, List<String> words) {
        boolean indented = text.charAt(0) <= ' ';
        if (indented && words.size() > 1 && seen.contains(Section.ROWS)) return null;
        Section header = Section.of(words.get(0));
        if (header == null || (awaitsValue && indented && section == Section.OBJNAME)) return null;
        if (words.size() == 1 || !seen.contains(Section.ROWS)) return header;
        if (header == Section.QSECTION && words.size() == 2) return header;
        if (header.unsupported != null) return words.size() == 2 || header == Section.CSECTION ? header : null;
        return header.isSetting() && words.size() == 2 ? header : null;
    }

    private void begin(Section header, String rest) throws TextFault {
        if (awaitsValue) throw TextFault.expected(lines.number(), "the value of " + section, header.name());
        if (header == Section.QSECTION && !rest.isEmpty() && !model.isObjective(rest)) {
            throw fault("Farkas does not support quadratic constraints (QSECTION " + rest + ")");
        }
        boolean endsAgain = header == Section.ENDATA && section != null && section.isQuadratic();
        if (!seen.add(header) && header.unsupported == null && !endsAgain) {
            throw fault("there is a second " + header + " section");
        }
        Section needed = switch (header) {
            case COLUMNS -> Section.ROWS;
            case RHS, RANGES, BOUNDS, QUADOBJ, QMATRIX, QSECTION, ENDATA -> Section.COLUMNS;
            default -> header;
        };
        if (!seen.contains(needed)) throw TextFault.expected(lines.number(), needed.name(), header.name());
        if (header == Section.OBJNAME && seen.contains(Section.ROWS)) throw fault("OBJNAME must come before ROWS");
        section = header;
        awaitsValue = header.isSetting() && header != Section.NAME;
        if (!rest.isEmpty() && header.isSetting()) setting(rest);
    }

    private void setting(String value) throws TextFault {
        awaitsValue = false;
        if (section == Section.NAME) {
            // Old files follow the name with remarks.
            model.setName(value.split("\\s\\s", 2)[0]);
        } else if (section == Section.OBJNAME) {
            model.chooseObjective(value);
        } else {
            model.setSense(
                    switch (value.toUpperCase(Locale.ROOT)) {
                        case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
                        case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
                        default -> throw TextFault.expected(lines.number(), "MAX or MIN", value);
                    });
            warnings.withdraw(Warnings.SENSE);
        }
    }

    private void data(String text, List<String> words) throws TextFault {
        if (awaitsValue) {
            setting(text.trim());
            return;
        }
        Section current = section;
        if (current == null || current.isSetting()) {
            if (words.get(0).startsWith("*")) return;
            throw TextFault.expected(lines.number(), "an MPS section such as NAME or ROWS", text.trim());
        }
        if (current.unsupported != null) throw unsupported(current);
        if (current.isQuadratic()) {
            quadratic.read(current, text, words, lines.number());
            return;
        }
        Card card = splitter.split(text, words, current);
        if (card == null) throw TextFault.expected(lines.number(), shape(current), String.join(" ", words));
        switch (current) {
            case ROWS -> model.row(card);
            case COLUMNS -> model.column(card);
            case BOUNDS -> model.bound(card);
            default -> model.side(card, current);
        }
    }

    private static String shape(Section section) {
        return switch (section) {
                    case ROWS -> "a row's type and name";
                    case COLUMNS -> "a column and one or two pairs of row and value";
                    case BOUNDS -> "a bound's type, set, column and value";
                    default -> "a set and one or two pairs of row and value";
                }
                + ", or the next section";
    }

    /** Some writers put more sections after ENDATA, and the model without them is another one. */
    private void afterEnd(@Nullable Section header) throws TextFault {
        if (header != null && header.unsupported != null) throw unsupported(header);
        warnings.once(lines.number(), "the text after ENDATA is skipped");
    }

    private TextFault unsupported(Section refused) {
        return fault("Farkas does not support " + refused.unsupported + " (" + refused + ")");
    }

    private TextFault fault(String cause) {
        return new TextFault(lines.number(), cause);
    }
}
