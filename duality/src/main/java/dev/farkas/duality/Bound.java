package dev.farkas.duality;

/**
 * One side of a row or of a variable.
 *
 * @param isRow whether it is a row's
 * @param index the place of the row among the rows, or of the variable among the variables
 * @param name the name of the row or variable
 * @param side which side
 */
public record Bound(boolean isRow, int index, String name, Side side) {
    /** The sides of a row or variable. */
    public enum Side {
        /** The lower side. */
        LOWER,
        /** The upper side. */
        UPPER,
        /** Both: an equation, a fixed variable, or a row taken whole. */
        BOTH
    }

    @Override
    public String toString() {
        String which = switch (side) {
            case LOWER -> "the lower bound of ";
            case UPPER -> "the upper bound of ";
            case BOTH -> "";
        };
        return which + (isRow ? "row '" : "variable '") + name + "'";
    }
}
