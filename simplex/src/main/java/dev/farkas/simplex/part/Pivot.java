package dev.farkas.simplex.part;

/** An exchange of variables that is about to be made. It and its vectors are valid only during the call. */
public interface Pivot {
    /** Returns the variable that becomes basic. */
    int entering();

    /** Returns the variable that stops being basic. */
    int leaving();

    /** Returns the row of the leaving variable, which the entering one takes over. */
    int row();

    /** Returns the entering variable's column of the tableau, by row. */
    VectorView tableauColumn();

    /** Returns the pivot's row of the tableau, by variable. Basic and fixed variables are left out. */
    VectorView tableauRow();

    /** Returns the entry where the two cross. */
    default double element() {
        return tableauColumn().get(row());
    }
}
