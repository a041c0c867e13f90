package dev.farkas.linear;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The least and greatest values that the bounds of a program's variables leave to an expression, exactly. */
final class Extents {
    /** One end of a range. If it is infinite, the value is null and the cause names the bound that is missing. */
    record End(@Nullable Rational value, String cause) {
        static End at(Rational value) {
            return new End(value, "");
        }

        /** Returns the greater of two ends for the direction 1, and the lesser for -1. Both are on the given side. */
        End further(End other, int direction, int side) {
            if (value == null || other.value == null) return (value == null) == (direction == side) ? this : other;
            return direction * value.compareTo(other.value) >= 0 ? this : other;
        }
    }

    /** What a variable of a helper's own stands for, which bounds it although the program does not. */
    interface Meaning {
        /** Returns the upper end for the side 1, and the lower for -1. */
        End end(Extents extents, int side);
    }

    private final LinearProgram program;
    private final Map<Integer, Meaning> meanings;
    private final Map<List<Integer>, End> derived = new HashMap<>();

    Extents(LinearProgram program, Map<Integer, Meaning> meanings) {
        this.program = program;
        this.meanings = meanings;
    }

    /** Returns the upper end for the side 1, and the lower for -1. */
    End of(Affine function, int side) {
        Rational sum = function.constant();
        for (Map.Entry<Integer, Rational> term : function.terms().entrySet()) {
            End end = of(term.getKey(), side * term.getValue().signum());
            if (end.value == null) return end;
            sum = sum.add(term.getValue().multiply(end.value));
        }
        return End.at(sum);
    }

    private End of(int variable, int side) {
        RealVector bounds = side > 0 ? program.upper() : program.lower();
        if (bounds.isFinite(variable)) {
            Rational bound = bounds.exact(variable);
            if (!program.isInteger(variable)) return End.at(bound);
            return End.at(side > 0 ? bound.floor() : bound.ceiling());
        }
        Meaning meaning = meanings.get(variable);
        if (meaning == null) {
            String name = program.variableNames().get(variable);
            return new End(null, (side > 0 ? "an upper" : "a lower") + " bound on '" + name + "'");
        }
        End end = derived.get(List.of(variable, side));
        if (end == null) {
            end = meaning.end(this, side);
            derived.put(List.of(variable, side), end);
        }
        return end;
    }
}
