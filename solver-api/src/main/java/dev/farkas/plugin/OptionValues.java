package dev.farkas.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Immutable option values as a caller gave them, typed or as text, before any solver has vetted them. */
public final class OptionValues {
    /** No values: every option has its default. */
    public static final OptionValues NONE = new OptionValues(Map.of());

    /** A typed value with its option, or text with none. */
    record Given(@Nullable Option<?> option, Object value) {}

    private final Map<String, Given> byKey;

    private OptionValues(Map<String, Given> byKey) {
        this.byKey = byKey;
    }

    /** Returns a copy with a typed value, which replaces any other of that key. */
    public <T> OptionValues with(Option<T> option, T value) {
        if (!option.allows(value)) {
            throw new UsageException(option + " cannot be " + value + "; it takes " + option.choices(Registry.EMPTY));
        }
        return with(option.key(), new Given(option, value));
    }

    /** Returns a copy with a value as written on the command line, which replaces any other of that key. */
    public OptionValues with(String key, String text) {
        return with(key, new Given(null, text));
    }

    /** Returns the keys that have a value. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(byKey.keySet());
    }

    private OptionValues with(String key, Given given) {
        Map<String, Given> copy = new LinkedHashMap<>(byKey);
        copy.put(key, given);
        return new OptionValues(copy);
    }

    Map<String, Given> byKey() {
        return byKey;
    }
}
