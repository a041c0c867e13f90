package dev.farkas.formats.mps;

/**
 * The six fields of a data line, whichever layout it had. A field that is absent is empty.
 *
 * @param code the type of a row or bound
 * @param owner the row in ROWS, the column in COLUMNS, and the set elsewhere
 * @param name a row, or the column of a bound
 * @param value its number
 * @param secondName another row
 * @param secondValue its number
 */
record Card(String code, String owner, String name, String value, String secondName, String secondValue) {
    boolean isMarker() {
        return name.equalsIgnoreCase("'MARKER'");
    }

    boolean hasSpaceInName() {
        return owner.indexOf(' ') >= 0 || name.indexOf(' ') >= 0 || secondName.indexOf(' ') >= 0;
    }
}
