package dev.farkas.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The options of one solve, vetted against what its solver and the chosen parts declare. */
public final class Configuration {
    private final Map<String, OptionValues.Given> given;
    private final Registry registry;
    private final String owner;
    private final long seed;
    private final Map<String, String> chosenParts;
    private final Map<String, Option<?>> declared;
    /** What stands before each key: nothing, or a scope and a dot. */
    private final String prefix;

    /**
     * Vets options.
     *
     * @param owner the algorithm's name, for messages
     * @param accepted the options that it takes; those of the parts that they choose are added
     * @throws UsageException for an unknown key or value, with the choices
     */
    public Configuration(String owner, List<Option<?>> accepted, OptionValues options, Registry registry, long seed) {
        this.given = options.byKey();
        this.registry = registry;
        this.owner = owner;
        this.seed = seed;
        chosenParts = new LinkedHashMap<>();
        declared = new TreeMap<>();
        prefix = "";
        accepted.forEach(this::declare);
        for (String key : given.keySet()) {
            if (!declared.containsKey(key)) {
                throw new UsageException("unknown option '" + key + "' for " + owner
                        + takenBy(option -> option.key().equals(key)) + "; the choices are "
                        + String.join(", ", declared.keySet()));
            }
        }
    }

    private Configuration(Configuration outer, String prefix) {
        given = outer.given;
        registry = outer.registry;
        owner = outer.owner;
        seed = outer.seed;
        chosenParts = outer.chosenParts;
        declared = outer.declared;
        this.prefix = prefix;
    }

    /** Returns the options that were {@linkplain Option#within declared in a scope}, under their bare keys. */
    public Configuration within(String scope) {
        return new Configuration(this, prefix + scope + ".");
    }

    /** Names the parts that have an option, for a user who has chosen the wrong algorithm. */
    private String takenBy(Predicate<Option<?>> isMeant) {
        List<String> names = registry.parts(Part.class).stream()
                .filter(part -> part.options().stream().anyMatch(isMeant))
                .map(Part::name)
                .distinct()
                .toList();
        return names.isEmpty() ? "" : " (it belongs to " + String.join(", ", names) + ")";
    }

    private void declare(Option<?> option) {
        declared.put(option.key(), option);
        Object value = valueOf(option);
        if (option.takesSeveralParts()) {
            for (Part part : switchedOn(option, (List<?>) value)) declareOptionsOf(part, option);
        } else if (value instanceof Supplier<?> supplier && sample(option, supplier) instanceof Part part) {
            if (!part.name().equals(option.defaultText())) chosenParts.put(option.key(), part.name());
            declareOptionsOf(part, option);
        }
    }

    private void declareOptionsOf(Part part, Option<?> place) {
        for (Option<?> own : blaming(named(part), () -> List.copyOf(part.options()))) {
            if (!own.key().startsWith(part.name() + ".")) {
                throw new UsageException("the option '" + own + "' of " + part.name() + " must be named '" + part.name()
                        + "." + own + "'");
            }
            String scope = scopeOf(place);
            declare(scope.isEmpty() ? own : own.within(scope.substring(0, scope.length() - 1)));
        }
    }

    private static String scopeOf(Option<?> option) {
        return option.key()
                .substring(0, option.key().length() - option.unscoped().key().length());
    }

    /** Declares a switch for each chosen or registered part, and returns new instances of those that are on. */
    private List<Part> switchedOn(Option<?> option, List<?> chosen) {
        Map<String, Part> parts = new LinkedHashMap<>();
        for (Object supplier : chosen) {
            Part part = (Part) sample(option, (Supplier<?>) supplier);
            parts.put(part.name(), part);
        }
        Set<String> byDefault = Set.copyOf(parts.keySet());
        registry.parts(option.partType().orElseThrow()).forEach(part -> parts.putIfAbsent(part.name(), part));
        List<Part> on = new ArrayList<>();
        parts.forEach((name, part) -> {
            Option<Boolean> flag = Option.flag(option.key() + "." + name, byDefault.contains(name), "");
            declared.putIfAbsent(flag.key(), flag);
            if (valueOf(flag)) on.add(part);
        });
        return on;
    }

    private static Object sample(Option<?> option, Supplier<?> supplier) {
        return blaming("the part for '" + option + "'", supplier);
    }

    /** Returns the value of an option: the one given if the solve declares the option, or else its default. */
    public <T> T get(Option<T> option) {
        Option<T> own = asDeclared(option);
        return own == null ? parse(option, option.defaultText()) : valueOf(own);
    }

    /** Returns what the caller set an option to, as text; nothing if it merely has its default. */
    public Optional<String> given(String key) {
        return Optional.ofNullable(given.get(prefix + key)).map(entry -> String.valueOf(entry.value()));
    }

    /** Returns the variant of an option that the solve declares, with its own key and default. */
    @SuppressWarnings("unchecked") // variants of one option have values of one type
    private <T> @Nullable Option<T> asDeclared(Option<T> option) {
        Option<?> own = declared.get(prefix + option.key());
        return own != null && own.isVariantOf(option) ? (Option<T>) own : null;
    }

    @SuppressWarnings("unchecked") // OptionValues.with stores a typed value only beside its own option
    private <T> T valueOf(Option<T> option) {
        OptionValues.Given entry = given.get(option.key());
        if (entry == null) return parse(option, option.defaultText());
        Option<?> givenAs = entry.option();
        if (givenAs == null) return parse(option, (String) entry.value());
        if (givenAs.isVariantOf(option)) return (T) entry.value();
        throw new UsageException("the value given for '" + option + "' is meant for another algorithm than " + owner
                + takenBy(givenAs::isVariantOf) + ", whose '" + option + "' is: " + option.description());
    }

    /** Returns a new, configured instance of the part that an option chooses. */
    public <P extends Part> P create(Option<Supplier<P>> option) {
        return configured(get(option).get(), option);
    }

    /** Returns new, configured instances of the parts that an option, and their own switches, choose. */
    @SuppressWarnings("unchecked") // the chosen parts and the registered ones are all of the option's kind
    public <P extends Part> List<P> createAll(Option<List<Supplier<P>>> option) {
        Option<List<Supplier<P>>> own = asDeclared(option);
        List<? extends Part> parts =
                own == null ? get(option).stream().map(Supplier::get).toList() : switchedOn(own, valueOf(own));
        return parts.stream().map(part -> configured((P) part, option)).toList();
    }

    private <P extends Part> P configured(P part, Option<?> place) {
        return blaming(named(part), () -> {
            part.configure(new Configuration(this, prefix + scopeOf(place)));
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
