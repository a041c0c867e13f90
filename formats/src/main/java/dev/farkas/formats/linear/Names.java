package dev.farkas.formats.linear;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A program's names as one format can hold them. A name that fits is never changed, and a changed one collides with no
 * other.
 *
 * @param program its own name, on one line
 * @param objective differs from every row's name
 * @param variables by variable
 * @param rows by row
 */
public record Names(String program, String objective, List<String> variables, List<String> rows) {
    /** What CPLEX and GLPK take. */
    private static final int LONGEST = 255;

    /** Leaves room for a number that tells changed names apart. */
    private static final int LONGEST_STEM = LONGEST - 15;

    /** Fits the names to a format, whose rule turns any name without spaces into one that it can hold. */
    public static Names of(LinearProgram program, UnaryOperator<String> rule, Warnings warnings) {
        List<String> variables = fit(program.variableNames(), rule, "variable", warnings);
        List<String> labels = new ArrayList<>(program.rowNames());
        labels.add(program.objectiveName().isEmpty() ? "obj" : program.objectiveName());
        List<String> rows = fit(labels, rule, "row", warnings);
        String title = printable(shortened(program.name(), LONGEST), ' ').trim().replaceAll(" +", " ");
        if (!title.equals(program.name())) {
            warnings.once(0, "the model's name " + quote(program.name()) + " is written as " + quote(title));
        }
        return new Names(title, rows.get(program.rowCount()), variables, rows.subList(0, program.rowCount()));
    }

    private static List<String> fit(List<String> names, UnaryOperator<String> rule, String kind, Warnings warnings) {
        List<String> fitted = new ArrayList<>(names);
        Set<String> taken = new HashSet<>();
        List<Integer> misfits = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            boolean fits =
                    name.length() <= LONGEST && rule.apply(printable(name, '_')).equals(name);
            if (!fits || !taken.add(name)) misfits.add(k);
        }
        Map<String, Integer> attempts = new HashMap<>();
        for (int k : misfits) {
            String stem = rule.apply(printable(shortened(names.get(k), LONGEST_STEM), '_'));
            String name = stem;
            while (!taken.add(name)) name = stem + "_" + (attempts.merge(stem, 1, Integer::sum) + 1);
            fitted.set(k, name);
            warnings.add(
                    kind,
                    0,
                    "the " + kind + " " + quote(names.get(k)) + " is renamed " + quote(name) + " to suit the format");
        }
        return fitted;
    }

    private static String shortened(String name, int length) {
        return name.substring(0, Math.min(name.length(), length));
    }

    /** Replaces white space, and whatever else would not come back from a text file as it went in. */
    private static String printable(String name, char substitute) {
        StringBuilder text = new StringBuilder(name.length());
        name.codePoints().forEach(character -> {
            int type = Character.getType(character);
            boolean lost = Character.isSpaceChar(character)
                    || type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE;
            text.appendCodePoint(lost ? substitute : character);
        });
        return text.toString();
    }
}
