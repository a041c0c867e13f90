package dev.farkas.formats.mps;

import dev.farkas.formats.linear.Draft;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import org.jspecify.annotations.Nullable;

/** A row as MPS gives it: a type, a right-hand side and a range, which together make its two sides. */
final class MpsRow {
    final String name;

    /** One of N, G, L and E. */
    final char type;

    /** Its place in the program, unless its type is N. */
    final int index;

    @Nullable
    Real side;

    @Nullable
    Real range;

    /** The line that spoke of its sides last. */
    long line;

    /** The last column with an entry here, which finds a repeated coefficient at no cost. */
    int lastColumn = -1;

    MpsRow(String name, char type, int index) {
        this.name = name;
        this.type = type;
        this.index = index;
    }

    void setSidesIn(Draft draft) throws TextFault {
        Real base = side == null ? Real.ZERO : side.asBound();
        Real lower = type == 'L' ? Real.MINUS_INFINITY : base;
        Real upper = type == 'G' ? Real.INFINITY : base;
        if (range != null) {
            if (base.isInfinite()) {
                throw new TextFault(line, "the row " + Excerpt.quote(name) + " has a range from an infinite side");
            }
            Real width = range.abs().asBound();
            if (type == 'G' || (type == 'E' && range.value() > 0)) {
                upper = base.plus(width);
            } else {
                lower = base.plus(width.negate());
            }
        }
        draft.setSides(index, lower, upper, name, line);
    }
}
