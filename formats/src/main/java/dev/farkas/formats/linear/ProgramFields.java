package dev.farkas.formats.linear;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.number.RealVector;
import java.util.List;

/** The fields that the certificates of linear and of nonlinear programs have in common. */
public final class ProgramFields {
    public static final String VALUES = "values";
    public static final String DUALS = "duals";
    public static final String RAY = "ray";
    public static final String FARKAS = "farkas";
    public static final String CROSSED_BOUNDS = "crossed_bounds";

    /** A row and a variable may share a name, so this says which is meant. */
    private static final String CROSSED_IN = "crossed_in";

    private ProgramFields() {}

    /** Returns the proof that a program is unbounded. */
    public static List<Field> unbounded(List<String> variables, RealVector point, RealVector ray) {
        return List.of(
                new Field.Vector(VALUES, "A feasible point", variables, point),
                new Field.Vector(RAY, "A direction in which it improves for ever", variables, ray));
    }

    /** Returns the proof that rows contradict each other. */
    public static Field farkas(List<String> rows, RealVector multipliers) {
        return new Field.Vector(FARKAS, "Multiples of rows that add up to a contradiction", rows, multipliers);
    }

    /** Returns the name of a row or variable whose bounds cross. */
    public static Field crossedBounds(boolean isRow, String name) {
        String cause = "the " + place(isRow) + " '" + name + "' has its lower bound above its upper bound";
        return new Field.Text(CROSSED_BOUNDS, cause, name);
    }

    /** Returns which of the two that name belongs to. */
    public static Field crossedIn(boolean isRow) {
        return new Field.Text(CROSSED_IN, null, place(isRow));
    }

    /** Tells whether stored crossed bounds are a row's. */
    public static boolean isCrossedInRow(Fields fields) {
        return fields.text(CROSSED_IN).orElse("").equalsIgnoreCase(place(true));
    }

    private static String place(boolean isRow) {
        return isRow ? "row" : "variable";
    }
}
