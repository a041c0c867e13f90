package dev.farkas.cli;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the names and numbers on a command line into a model's own. A name may have commas in brackets, as in x(1,2).
 */
final class Lookup {
    /** A name, and the number after its last equals sign. */
    record Assignment(String name, Rational value) {}

    /** A place in the matrix. */
    record Place(int row, int variable) {}

    private final List<String> variables;
    private final List<String> rows;

    Lookup(LinearProgram program) {
        this(program.variableNames(), program.rowNames());
    }

    Lookup(List<String> variables, List<String> rows) {
        this.variables = variables;
        this.rows = rows;
    }

    int variable(String name) {
        return find(variables, name, "variable");
    }

    int row(String name) {
        return find(rows, name, "row");
    }

    Place place(String text) {
        List<String> names = split(List.of(text));
        if (names.size() != 2) throw new UsageException("expected ROW,VARIABLE, but found '" + text + "'");
        return new Place(row(names.get(0)), variable(names.get(1)));
    }

    /** Reads a point. Variables that are not named are zero, with a warning. */
    RealVector point(List<String> lists, Terminal terminal) {
        Rational[] values = new Rational[variables.size()];
        List<String> given = assignments(lists);
        for (String text : given) {
            Assignment assignment = assignment(text);
            int variable = variable(assignment.name);
            if (values[variable] != null) {
                throw new UsageException("the point has two values for '" + assignment.name + "'");
            }
            values[variable] = assignment.value;
        }
        int missing = values.length - given.size();
        if (missing > 0) {
            String first = variables.get(Arrays.asList(values).indexOf(null));
            terminal.warn("the point has no value for '" + first + "'"
                    + (missing > 1 ? " and " + (missing - 1) + " more" : "") + "; 0 is taken");
        }
        Arrays.setAll(values, j -> values[j] == null ? Rational.ZERO : values[j]);
        return RealVector.ofExact(values);
    }

    /** A piece with no equals sign is the start of a name that has a comma. */
    private static List<String> assignments(List<String> lists) {
        List<String> joined = new ArrayList<>();
        boolean open = false;
        for (String piece : split(lists)) {
            joined.add(open ? joined.remove(joined.size() - 1) + "," + piece : piece);
            open = piece.indexOf('=') < 0;
        }
        return joined;
    }

    static Assignment assignment(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1) throw new UsageException("expected NAME=NUMBER, but found '" + text + "'");
        return new Assignment(text.substring(0, equals).trim(), number(text.substring(equals + 1)));
    }

    static Rational number(String text) {
        try {
            Rational value = Rational.parse(text.trim());
            double rounded = value.doubleValue();
            if (Double.isFinite(rounded) && (rounded != 0 || value.isZero())) return value;
            throw new UsageException("'" + text + "' is outside the range of doubles");
        } catch (NumberFormatException notANumber) {
            throw new UsageException("expected a number such as 2.5 or 7/3, but found '" + text + "'");
        }
    }

    /** Splits lists at the commas that are outside any brackets. */
    static List<String> split(List<String> lists) {
        List<String> items = new ArrayList<>();
        for (String list : lists) {
            int depth = 0;
            int start = 0;
            for (int at = 0; at <= list.length(); at++) {
                char character = at < list.length() ? list.charAt(at) : ',';
                if ("([{".indexOf(character) >= 0) depth++;
                if (")]}".indexOf(character) >= 0) depth--;
                if (character != ',' || (depth > 0 && at < list.length())) continue;
                if (!list.substring(start, at).isBlank()) {
                    items.add(list.substring(start, at).trim());
                }
                start = at + 1;
            }
        }
        return items;
    }

    private static int find(List<String> names, String name, String kind) {
        int index = names.indexOf(name);
        if (index >= 0) return index;
        String some =
                String.join(", ", names.subList(0, Math.min(names.size(), 8))) + (names.size() > 8 ? ", ..." : "");
        throw new UsageException(
                "the model has no " + kind + " '" + name + "'" + (names.isEmpty() ? "" : "; it has " + some));
    }
}
