package dev.farkas.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The options of one solve, vetted against what its solver and the chosen parts declare. */
public final class Configuration {
    private final Map<String, Options.Given> given;
    private final Registry registry;
    private final String owner;
    private final long seed;
    private final Map<String, String> chosenParts = new LinkedHashMap<>();
    private final List<Option<?>> declared = new ArrayList<>();

    /**
     * Vets options.
     *
     * @param owner the algorithm's name, for messages
     * @param accepted the options that it takes; those of the parts that they choose are added
     * @throws UsageException for an unknown key or value, with the choices
     */
    public Configuration(String owner, List<Option<?>> accepted, Options options, Registry registry, long seed) {
        this.given = options.byKey();
        this.registry = registry;
        this.owner = owner;
        this.seed = seed;
        accepted.forEach(this::declare);
        Set<String> keys = new TreeSet<>();
        declared.forEach(option -> keys.add(option.key()));
        for (String key : given.keySet()) {
            if (!keys.contains(key)) {
                throw new UsageException(
                        "unknown option '" + key + "' for " + owner + "; the choices are " + String.join(", ", keys));
            }
        }
    }

    private void declare(Option<?> option) {
        declared.add(option);
        Object value = get(option);
        if (value instanceof Supplier<?> supplier
                && blaming("the part for '" + option + "'", supplier) instanceof Part part) {
            if (!part.name().equals(option.defaultText())) chosenParts.put(option.key(), part.name());
            for (Option<?> own : blaming(named(part), () -> List.copyOf(part.options()))) {
                if (!own.key().startsWith(part.name() + ".")) {
                    throw new UsageException("the option '" + own + "' of " + part.name() + " must be named '"
                            + part.name() + "." + own + "'");
                }
                declare(own);
            }
        }
    }

    /** Returns the value of an option: the one given if the solve declares the option, or else its default. */
    @SuppressWarnings("unchecked") // Options.with stores a typed value only beside its own option
    public <T> T get(Option<T> option) {
        Options.Given entry = declared.contains(option) ? given.get(option.key()) : null;
        if (entry == null) return parse(option, option.defaultText());
        Option<?> givenAs = entry.option();
        if (givenAs == null) return parse(option, (String) entry.value());
        if (givenAs.isVariantOf(option)) return (T) entry.value();
        throw new UsageException("the value given for '" + option + "' is meant for another algorithm than " + owner
                + ", whose '" + option + "' is: " + option.description());
    }

    /** Returns a new, configured instance of the part that an option chooses. */
    public <P extends Part> P create(Option<Supplier<P>> option) {
        P part = get(option).get();
        return blaming(named(part), () -> {
            part.configure(this);
            return part;
        });
    }

    private static String named(Part part) {
        return "the part '" + part.name() + "'";
    }

    private static <T> T blaming(String part, Supplier<T> call) {
        try {
            return call.get();
        } catch (UsageException | OutOfMemoryError passed) {
            throw passed;
        } catch (RuntimeException | Error thrown) {
            throw new PartException(part, thrown);
        }
    }

    /** Returns the name of each part that is not its option's default, by the option's key. */
    public Map<String, String> chosenParts() {
        return Collections.unmodifiableMap(chosenParts);
    }

    /** Returns the seed from which every random choice of the solve must follow. */
    public long seed() {
        return seed;
    }

    private <T> T parse(Option<T> option, String text) {
        return option.parse(text, registry).orElseThrow(() -> {
            List<String> places = option.partType().isPresent() ? registry.placesFor(text) : List.of();
            String cause =
                    places.isEmpty() ? "" : " (it is another kind of part: " + String.join(", or ", places) + ")";
            return new UsageException(option + " cannot be '" + text + "' for " + owner + cause + "; it takes "
                    + option.choices(registry));
        });
    }
}
