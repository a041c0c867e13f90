package dev.farkas.simplex.algebra;

import dev.farkas.number.Rational;

/** A vector that is cheap to read as doubles, and may be dear to read exactly. */
public interface Entries {
    /** Returns an entry to the precision of a double. It is zero only if the entry is. */
    double get(int index);

    /** Returns an entry exactly; in a vector of doubles, its shortest decimal. */
    default Rational exact(int index) {
        return Rational.ofDecimal(get(index));
    }
}
