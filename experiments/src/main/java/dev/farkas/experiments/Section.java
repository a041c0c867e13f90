package dev.farkas.experiments;

import dev.farkas.plugin.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a TOML file. Its getters vet types, and every fault gets the file and the line of its key. */
final class Section {
    private static final int MOST_IN_RANGE = 10_000;

    private final Path file;
    private final TomlTable table;
    private final int line;

    Section(Path file, TomlTable table, int line) {
        this.file = file;
        this.table = table;
        this.line = line;
    }

    String origin() {
        return file + (line > 0 ? ":" + line : "") + ": ";
    }

    private int lineOf(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    /** Returns the keys in the order of the file. */
    List<String> keys() {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(this::lineOf))
                .toList();
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    Object get(String key) {
        return Objects.requireNonNull(table.get(List.of(key)));
    }

    /** Acts on a key if it is there. A fault of the action is put at the key's line. */
    void with(String key, Consumer<String> action) {
        changed(this, key, same -> {
            action.accept(key);
            return same;
        });
    }

    /** Returns a value, changed if a key is there. A fault of the change is put at the key's line. */
    <T> T changed(T value, String key, UnaryOperator<T> change) {
        if (!has(key)) return value;
        try {
            return change.apply(value);
        } catch (UsageException | InvalidPathException fault) {
            String message = String.valueOf(fault.getMessage());
            throw new UsageException(
                    message.startsWith(file + ":") ? message : file + ":" + lineOf(key) + ": " + message);
        }
    }

    /** Refuses a table with too many keys, those of the tables within it included. */
    void allowAtMost(int keys) {
        if (table.keyPathSet().size() > keys) {
            throw new UsageException(origin() + "the table is past the limit of " + keys + " keys");
        }
    }

    void allowOnly(Set<String> allowed) {
        for (String key : keys()) {
            if (allowed.contains(key)) continue;
            throw new UsageException(file + ":" + lineOf(key) + ": unknown key '" + key + "'; the choices are "
                    + String.join(", ", new TreeSet<>(allowed)));
        }
    }

    private static UsageException expected(String key, String what) {
        return new UsageException("'" + key + "' must be " + what);
    }

    /** Returns the items of a list, or a single value as a list of one. */
    private List<Object> items(String key) {
        return get(key) instanceof TomlArray array ? array.toList() : List.of(get(key));
    }

    /** Returns a string, a number or a truth value as an option spells it. */
    String text(String key) {
        return spelt(key, get(key));
    }

    List<String> texts(String key) {
        return items(key).stream().map(item -> spelt(key, item)).toList();
    }

    private static String spelt(String key, Object value) {
        if (value instanceof Boolean flag) return flag ? "on" : "off";
        if (value instanceof Double number && number == Double.POSITIVE_INFINITY) return "inf";
        if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e18) {
            return Long.toString(number.longValue());
        }
        if (value instanceof String || value instanceof Number) return value.toString();
        throw expected(key, "text in quotes, a number, true or false");
    }

    boolean flag(String key) {
        if (get(key) instanceof Boolean flag) return flag;
        throw expected(key, "true or false");
    }

    Duration seconds(String key) {
        if (get(key) instanceof Number number && Math.abs(number.doubleValue()) <= 1e8) {
            return Duration.ofNanos(Math.round(number.doubleValue() * 1e9));
        }
        throw expected(key, "a number of seconds, up to 1e8");
    }

    int whole(String key) {
        if (get(key) instanceof Long number && number == number.intValue()) return number.intValue();
        throw expected(key, "a whole number, up to " + Integer.MAX_VALUE);
    }

    /**
     * Returns a whole number, a list of them, or a range: {@code from}, {@code to}, and {@code step} or {@code factor}.
     */
    List<Long> wholes(String key) {
        if (get(key) instanceof TomlTable) return section(key).range();
        if (items(key).stream().allMatch(Long.class::isInstance)) {
            return items(key).stream().map(Long.class::cast).toList();
        }
        throw expected(key, "a whole number, a list of them, or a range such as { from = 10, to = 80, factor = 2 }");
    }

    private List<Long> range() {
        allowOnly(Set.of("from", "to", "step", "factor"));
        if (!has("from") || !has("to") || (has("step") && has("factor"))) {
            throw new UsageException("a range needs 'from' and 'to', and takes a 'step' or a 'factor'");
        }
        long step = has("step") ? whole("step") : has("factor") ? 0 : 1;
        double factor = !has("factor") ? 1 : get("factor") instanceof Number number ? number.doubleValue() : 0;
        if (!(step > 0 || (factor > 1 && whole("from") > 0))) throw new UsageException("the range does not rise");
        List<Long> values = new ArrayList<>();
        int steps = 0;
        for (double value = whole("from"); value < whole("to") + 0.5; value = value * factor + step) {
            if (++steps > MOST_IN_RANGE) {
                throw new UsageException("a range can have up to " + MOST_IN_RANGE + " values");
            }
            values.add(Math.round(value));
        }
        return values.stream().distinct().toList();
    }

    boolean isSection(String key) {
        return get(key) instanceof TomlTable;
    }

    Section section(String key) {
        if (get(key) instanceof TomlTable inner) return new Section(file, inner, lineOf(key));
        throw expected(key, "a table, as under [" + key + "]");
    }

    /** Returns the tables under {@code [[key]]}, or the one under {@code [key]}. */
    List<Section> sections(String key) {
        if (!(get(key) instanceof TomlArray array)) return List.of(section(key));
        List<Section> sections = new ArrayList<>();
        for (int k = 0; k < array.size(); k++) {
            if (!(array.get(k) instanceof TomlTable inner)) throw expected(key, "a table, as under [[" + key + "]]");
            sections.add(new Section(file, inner, array.inputPositionOf(k).line()));
        }
        return sections;
    }
}
