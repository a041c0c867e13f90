package dev.farkas.formats.kind;

import dev.farkas.number.RealVector;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One field of a certificate file or of an answer. Its lists are not copied, so they may be views. */
public sealed interface Field {
    /** Returns its name in JSON. */
    String name();

    /** Returns what introduces it to a person, or null if only JSON has it. */
    @Nullable
    String title();

    /** A number for each of some distinct names: an object in JSON. */
    record Vector(String name, @Nullable String title, List<String> names, RealVector values) implements Field {
        /** Refuses lists of two lengths. */
        public Vector {
            if (names.size() != values.size()) throw new IllegalArgumentException(name + " is for another problem");
        }
    }

    /** Numbers in an order that the problem fixes: an array in JSON. Only a person sees the names. */
    record Sequence(String name, @Nullable String title, List<String> names, RealVector values) implements Field {}

    /**
     * Names of things, such as the nodes of a path: an array in JSON, of numbers if all of them are whole numbers.
     *
     * @param width 1, or the length of the inner arrays that they are grouped into, such as 2 for pairs
     */
    record Labels(String name, @Nullable String title, List<String> labels, int width) implements Field {
        private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,14}");

        /** Refuses a last group that is not full. */
        public Labels {
            if (width < 1 || labels.size() % width != 0) throw new IllegalArgumentException(name + " is ragged");
        }

        /** Tells whether JSON has them as numbers. */
        public boolean areNumbers() {
            return labels.stream().allMatch(WHOLE.asMatchPredicate());
        }
    }

    /** A string. A person sees only the title, as the cause of the verdict. */
    record Text(String name, @Nullable String title, String value) implements Field {}
}
