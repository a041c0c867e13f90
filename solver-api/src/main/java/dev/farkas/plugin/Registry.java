package dev.farkas.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** An immutable catalogue of the parts that can be chosen by name. */
public final class Registry {
    static final Registry EMPTY = new Registry(List.of());

    /** The sample answers questions about the part and never takes part in a solve. */
    private record Entry(Part sample, Supplier<? extends Part> factory) {}

    private static final class Standard {
        static final Registry INSTANCE = EMPTY.withServices(Registry.class.getClassLoader());
    }

    private final List<Entry> entries;

    private Registry(List<Entry> entries) {
        this.entries = entries;
    }

    /** Returns the parts on Farkas's own class path or module path. */
    public static Registry standard() {
        return Standard.INSTANCE;
    }

    /** Returns a copy that also has the {@link Part} providers that a class loader offers. */
    public Registry withServices(ClassLoader loader) {
        Registry result = this;
        for (ServiceLoader.Provider<Part> provider :
                ServiceLoader.load(Part.class, loader).stream().toList()) {
            if (entries.stream().noneMatch(entry -> entry.sample.getClass() == provider.type())) {
                result = result.with(provider);
            }
        }
        return result;
    }

    /** Returns a copy with one more part. The factory must give a new instance each time. */
    public Registry with(Supplier<? extends Part> factory) {
        List<Entry> copy = new ArrayList<>(entries);
        copy.add(new Entry(factory.get(), factory));
        return new Registry(List.copyOf(copy));
    }

    /** Returns an instance of each part of a kind, by name, to ask for its description and options. */
    public <P extends Part> List<P> parts(Class<P> type) {
        return entries.stream()
                .filter(entry -> type.isInstance(entry.sample))
                .map(entry -> type.cast(entry.factory.get()))
                .sorted(Comparator.comparing(Part::name))
                .toList();
    }

    /** Returns the names of the parts of a kind, in order. */
    public List<String> names(Class<? extends Part> type) {
        return parts(type).stream().map(Part::name).distinct().toList();
    }

    /**
     * Returns the factory of the part with this kind and name.
     *
     * @throws UsageException if two parts claim the name, since a comparison must know which one ran
     */
    public <P extends Part> Optional<Supplier<P>> find(Class<P> type, String name) {
        return find(type, name, part -> true);
    }

    /**
     * Returns the factory of the part with this kind and name among those that suit. Solvers for different kinds of
     * problem may share a name.
     *
     * @throws UsageException if two that suit claim the name
     */
    public <P extends Part> Optional<Supplier<P>> find(Class<P> type, String name, Predicate<? super P> suits) {
        Entry found = null;
        for (Entry entry : entries) {
            if (!type.isInstance(entry.sample) || !entry.sample.name().equals(name)) continue;
            if (!suits.test(type.cast(entry.sample))) continue;
            if (found != null) {
                throw new UsageException("two parts are named '" + name + "': "
                        + found.sample.getClass().getName() + " and "
                        + entry.sample.getClass().getName());
            }
            found = entry;
        }
        return Optional.ofNullable(found).map(entry -> () -> type.cast(entry.factory.get()));
    }

    /** Says where the parts of this name fit, whatever their kind: "the pricing of revised", say. */
    List<String> placesFor(String name) {
        List<Part> named = entries.stream()
                .map(Entry::sample)
                .filter(part -> part.name().equals(name))
                .toList();
        List<String> places = new ArrayList<>();
        for (Part host : parts(Part.class)) {
            for (Option<?> option : host.options()) {
                if (option.partType()
                        .filter(type -> named.stream().anyMatch(type::isInstance))
                        .isPresent()) {
                    places.add("the " + option + " of " + host.name());
                }
            }
        }
        return places;
    }
}
