package dev.farkas.formats.mps;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.TextFault;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the entries of Q in the objective cᵀx + ½xᵀQx. QMATRIX gives both triangles, and the other sections one. */
final class QuadraticSection {
    private final QuadraticTerms terms;
    private final MpsModel model;
    private final Set<Long> given = new HashSet<>();
    /** The line of each entry of QMATRIX whose mirror image has not come. */
    private final Map<Long, Long> unmirrored = new HashMap<>();

    QuadraticSection(QuadraticTerms terms, MpsModel model) {
        this.terms = terms;
        this.model = model;
    }

    /** Readers differ on whether a lone entry of QMATRIX stands for its mirror image too. */
    void end() throws TextFault {
        if (unmirrored.isEmpty()) return;
        throw new TextFault(
                Collections.min(unmirrored.values()),
                "this entry has no mirror image; QMATRIX takes both triangles, and QUADOBJ one");
    }

    /** An odd factor keeps keys apart, and spreads their hashes. */
    private static long key(int first, int second) {
        return ((long) first << 32 | second) * 0x9E3779B97F4A7C15L;
    }

    void read(Section section, String text, List<String> words, long line) throws TextFault {
        List<String> fields = words;
        if (words.size() > 3
                && text.length() > 24
                && model.hasColumn(text.substring(4, 12).trim())) {
            // Names in fixed columns may have spaces.
            fields = List.of(
                    text.substring(4, 12).trim(),
                    text.substring(14, 22).trim(),
                    text.substring(24).trim());
        }
        if (fields.size() != 3) throw TextFault.expected(line, "two columns and a value", text.trim());
        int first = model.columnIndex(fields.get(0));
        int second = model.columnIndex(fields.get(1));
        boolean whole = section == Section.QMATRIX;
        if (!given.add(whole || first > second ? key(first, second) : key(second, first))) {
            throw new TextFault(
                    line,
                    "the entry of " + quote(fields.get(0)) + " and " + quote(fields.get(1)) + " is given twice"
                            + (whole ? "" : "; " + section + " takes one triangle, and QMATRIX both"));
        }
        double value = NumberParser.parseFinite(fields.get(2), line).value();
        if (whole && first != second && value != 0 && unmirrored.remove(key(second, first)) == null) {
            unmirrored.put(key(first, second), line);
        }
        terms.add(first, second, whole || first == second ? value / 2 : value, line);
    }
}
