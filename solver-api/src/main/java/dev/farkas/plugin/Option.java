package dev.farkas.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting: its key, its meaning, its default and the values that it takes. Declare each once, as a constant.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    /** The option that this one is a variant of, or itself. */
    private Option<T> root = this;

    /** The option as the algorithm in its scope knows it, or itself. */
    private Option<T> unscoped = this;
    /** Whether the value is a list of parts, each with a switch of its own. */
    private boolean several;

    private final String key;
    private final String description;
    private final String defaultText;
    private final Function<Registry, String> choices;
    private final BiFunction<String, Registry, Optional<T>> parser;
    private final Predicate<T> allowed;
    private final @Nullable Class<? extends Part> partType;

    private Option(
            String key,
            String description,
            String defaultText,
            Function<Registry, String> choices,
            BiFunction<String, Registry, Optional<T>> parser,
            Predicate<T> allowed,
            @Nullable Class<? extends Part> partType) {
        this.key = key;
        this.description = description;
        this.defaultText = defaultText;
        this.choices = choices;
        this.parser = parser;
        this.allowed = allowed;
        this.partType = partType;
    }

    /** Declares a switch, written {@code on} or {@code off}. */
    public static Option<Boolean> flag(String key, boolean byDefault, String description) {
        return listed(key, byDefault, description, List.of(true, false), value -> value ? "on" : "off");
    }

    /** Declares a choice among the constants of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(String key, E byDefault, String description) {
        List<E> values = Arrays.asList(byDefault.getDeclaringClass().getEnumConstants());
        return listed(
                key,
                byDefault,
                description,
                values,
                value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** Declares a whole number of at least {@code least}. {@link Long#MAX_VALUE} is written {@code inf}. */
    public static Option<Long> integer(String key, long byDefault, long least, String description) {
        return new Option<>(
                key,
                description,
                byDefault == Long.MAX_VALUE ? "inf" : Long.toString(byDefault),
                registry -> "a whole number from " + least,
                (text, registry) -> text.equals("inf") ? Optional.of(Long.MAX_VALUE) : numeric(text, Long::valueOf),
                value -> value >= least,
                null);
    }

    /** Declares a number from {@code least} to {@code most}. */
    public static Option<Double> number(String key, double byDefault, double least, double most, String description) {
        return new Option<>(
                key,
                description,
                plain(byDefault),
                registry -> "a number from " + plain(least) + " to " + plain(most),
                (text, registry) -> numeric(text, Double::valueOf),
                value -> value >= least && value <= most,
                null);
    }

    /** Declares a place for a part. Text chooses a registered part by name; code passes a constructor reference. */
    public static <P extends Part> Option<Supplier<P>> part(
            String key, Class<P> type, String byDefault, String description) {
        return new Option<>(
                key,
                description,
                byDefault,
                registry -> String.join(", ", registry.names(type)),
                (text, registry) -> registry.find(type, text),
                value -> true,
                type);
    }

    /**
     * Declares a place for any number of parts of a kind. Text chooses all that are registered ({@code on}), none
     * ({@code off}), or some by name, with commas; code passes a list of constructor references. Each part also gets a
     * switch of its own, {@code KEY.NAME}, which overrides that choice.
     */
    public static <P extends Part> Option<List<Supplier<P>>> parts(
            String key, Class<P> type, String byDefault, String description) {
        Option<List<Supplier<P>>> option = new Option<>(
                key,
                description,
                byDefault,
                registry -> "on, off, or some of " + String.join(",", registry.names(type)),
                (text, registry) -> findAll(type, text, registry),
                value -> true,
                type);
        option.several = true;
        return option;
    }

    private static <P extends Part> Optional<List<Supplier<P>>> findAll(Class<P> type, String text, Registry registry) {
        if (text.equals("off")) return Optional.of(List.of());
        List<Supplier<P>> found = new ArrayList<>();
        for (String name : text.equals("on") ? registry.names(type) : List.of(text.split(",", -1))) {
            Optional<Supplier<P>> part = registry.find(type, name.strip());
            if (part.isEmpty()) return Optional.empty();
            found.add(part.get());
        }
        return Optional.of(List.copyOf(found));
    }

    /** Returns this option with another default, for a related solver. A value set through either serves both. */
    public Option<T> withDefault(String text) {
        return variant(key, text);
    }

    /** Returns this option as {@code SCOPE.KEY}, for an algorithm that runs its owner inside itself. */
    public Option<T> within(String scope) {
        Option<T> scoped = variant(scope + "." + key, defaultText);
        scoped.unscoped = unscoped;
        return scoped;
    }

    private Option<T> variant(String newKey, String newDefault) {
        Option<T> variant = new Option<>(newKey, description, newDefault, choices, parser, allowed, partType);
        variant.root = root;
        variant.several = several;
        return variant;
    }

    Option<T> unscoped() {
        return unscoped;
    }

    /** Tells whether the option chooses any number of parts, each of which has the switch {@code KEY.NAME}. */
    public boolean takesSeveralParts() {
        return several;
    }

    boolean isVariantOf(Option<?> other) {
        return root == other.root;
    }

    private static <T> Option<T> listed(
            String key, T byDefault, String description, List<T> values, Function<T, String> spelling) {
        return new Option<>(
                key,
                description,
                spelling.apply(byDefault),
                registry -> String.join(", ", values.stream().map(spelling).toList()),
                (text, registry) -> values.stream()
                        .filter(value -> spelling.apply(value).equals(text))
                        .findFirst(),
                value -> true,
                null);
    }

    private static <T> Optional<T> numeric(String text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private static String plain(double value) {
        return Double.toString(value).replace(".0E", "E").replace('E', 'e').replaceAll("\\.0$", "");
    }

    /** Returns the key, as in {@code --set KEY=VALUE}. */
    public String key() {
        return key;
    }

    /** Returns one line on what the option does. */
    public String description() {
        return description;
    }

    /** Returns the default, as a user would write it. */
    public String defaultText() {
        return defaultText;
    }

    /** Describes the values that the option takes with the given parts registered. */
    public String choices(Registry registry) {
        return choices.apply(registry);
    }

    /** Returns the kind of part that the option chooses, if it chooses one. */
    public Optional<Class<? extends Part>> partType() {
        return Optional.ofNullable(partType);
    }

    Optional<T> parse(String text, Registry registry) {
        return parser.apply(text, registry).filter(allowed);
    }

    boolean allows(T value) {
        return allowed.test(value);
    }

    @Override
    public String toString() {
        return key;
    }
}
