package dev.farkas.simplex;

import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Attachment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable simplex basis: which variables and rows are basic, and at which bound each of the others sits.
 *
 * <p>A simplex solve leaves one in its result, and takes one through {@code Settings.withStart}. It is matched to the
 * new program by name, so bounds, costs and coefficients may change, and rows and variables may come and go.
 */
public final class Basis implements Attachment {
    /** The place of a variable, or of a row's activity. */
    public enum Status {
        /** Its value follows from the others. */
        BASIC,
        /** At its lower bound. */
        AT_LOWER,
        /** At its upper bound. */
        AT_UPPER,
        /** At zero, having no bound. */
        FREE
    }

    private final List<String> variableNames;
    private final List<String> rowNames;
    private final List<Status> variables;
    private final List<Status> rows;

    /** Creates a basis of a program. A solver mends one that is singular or has the wrong number of basic entries. */
    public Basis(LinearProgram program, List<Status> variables, List<Status> rows) {
        if (variables.size() != program.variableCount() || rows.size() != program.rowCount()) {
            throw new IllegalArgumentException("a basis needs one status for each variable and each row");
        }
        this.variableNames = program.variableNames();
        this.rowNames = program.rowNames();
        this.variables = List.copyOf(variables);
        this.rows = List.copyOf(rows);
    }

    /** Returns the status of each variable. */
    public List<Status> variables() {
        return variables;
    }

    /** Returns the status of each row. A basic row is one whose slack is basic. */
    public List<Status> rows() {
        return rows;
    }

    /** Returns this basis for another program, in which a new row is basic and a new variable is not. */
    public Basis adaptedTo(LinearProgram program) {
        return new Basis(
                program,
                match(variableNames, variables, program.variableNames(), Status.AT_LOWER),
                match(rowNames, rows, program.rowNames(), Status.BASIC));
    }

    private static List<Status> match(List<String> names, List<Status> statuses, List<String> wanted, Status fresh) {
        if (names.equals(wanted)) return statuses;
        Map<String, Status> byName = new HashMap<>();
        for (int i = 0; i < names.size(); i++) byName.put(names.get(i), statuses.get(i));
        Status[] matched = new Status[wanted.size()];
        Arrays.setAll(matched, i -> byName.getOrDefault(wanted.get(i), fresh));
        return List.of(matched);
    }
}
