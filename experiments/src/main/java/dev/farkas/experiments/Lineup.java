package dev.farkas.experiments;

import dev.farkas.experiments.outside.OutsideSolver;
import dev.farkas.experiments.plan.Digests;
import dev.farkas.experiments.plan.Entrant;
import dev.farkas.experiments.plan.Source;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.Plugins;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.PartException;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Multiplies contestants out, and makes sure that each can run before any does. */
final class Lineup {
    private static final int MOST = 1000;

    private final Path folder;
    private final List<Path> sharedPlugins;
    private final List<Source> sources;
    private final Map<Path, Registry> partsOfPlugin = new HashMap<>();
    private final Map<List<Entrant.Plugin>, Registry> registries = new HashMap<>();
    private final List<Entrant> entrants = new ArrayList<>();

    Lineup(Path folder, List<Path> sharedPlugins, List<Source> sources) {
        this.folder = folder;
        this.sharedPlugins = sharedPlugins;
        this.sources = sources;
        sharedPlugins.forEach(this::partsOf);
    }

    List<Entrant> entrants() {
        return entrants;
    }

    void add(Contestant.Values contestant) {
        try {
            if (contestant.command.isEmpty()) {
                Grids.product(contestant.choices, MOST).forEach(choice -> enter(vetted(builtIn(contestant, choice))));
            } else {
                enter(outside(contestant));
            }
        } catch (UsageException | PartException | IOException fault) {
            throw new UsageException(contestant.origin + fault.getMessage());
        }
    }

    private void enter(Entrant entrant) {
        for (Entrant other : entrants) {
            if (other.identity().equals(entrant.identity())) {
                throw new UsageException(
                        "'" + entrant.label() + "' repeats an earlier contestant; use repeats for that");
            }
            if (other.label().equals(entrant.label())) {
                throw new UsageException(
                        "two contestants are called '" + entrant.label() + "'; give each its own label");
            }
        }
        entrants.add(entrant);
    }

    private Entrant outside(Contestant.Values contestant) throws IOException {
        List<String> arguments = new ArrayList<>(contestant.command);
        Path program = OutsideSolver.locate(arguments.get(0), folder);
        arguments.set(0, program.toString());
        String label = Objects.requireNonNullElse(
                contestant.label, program.getFileName().toString());
        Entrant.Command command = new Entrant.Command(arguments, contestant.solution, Digests.of(program));
        return new Entrant(label, null, Map.of(), false, 1, List.of(), command);
    }

    private Entrant builtIn(Contestant.Values contestant, Map<String, String> choice) {
        List<String> words = new ArrayList<>();
        if (contestant.label != null) words.add(contestant.label);
        choice.forEach((key, value) -> {
            if (contestant.label != null
                    && Objects.requireNonNull(contestant.choices.get(key)).size() == 1) {
                return;
            }
            if (!key.equals(Contestant.ALGORITHM)) {
                words.add(key + "=" + value);
            } else {
                words.add(contestant.label == null ? 0 : 1, value);
            }
        });
        Map<String, String> options = new LinkedHashMap<>(choice);
        String algorithm = options.remove(Contestant.ALGORITHM);
        String exact = Objects.requireNonNullElse(options.remove(Contestant.EXACT), "off");
        String threads = Objects.requireNonNullElse(options.remove(Contestant.THREADS), "1");
        if (!exact.matches("on|off")) throw new UsageException("exact is true or false, not '" + exact + "'");
        if (!threads.matches("[1-9]\\d{0,3}")) throw new UsageException("threads cannot be '" + threads + "'");
        List<Entrant.Plugin> plugins = Stream.concat(
                        sharedPlugins.stream().filter(file -> takesPart(file, choice)),
                        contestant.plugins.stream().map(folder::resolve))
                .distinct()
                .map(Lineup::plugin)
                .toList();
        String label = words.isEmpty() ? "default" : String.join(" ", words);
        return new Entrant(label, algorithm, options, exact.equals("on"), Integer.parseInt(threads), plugins, null);
    }

    private static Entrant.Plugin plugin(Path file) {
        try {
            return new Entrant.Plugin(file.toAbsolutePath().toString(), Digests.of(file));
        } catch (IOException unreadable) {
            throw new UsageException("the plug-in " + file + " cannot be read");
        }
    }

    /** A contestant depends only on the plug-ins that it names, or that join in unasked as cut generators do. */
    private boolean takesPart(Path plugin, Map<String, String> choice) {
        Registry registry = partsOf(plugin);
        Set<String> named = new HashSet<>();
        choice.values().forEach(value -> named.addAll(List.of(value.split("\\s*,\\s*", -1))));
        named.addAll(registry.names(ProblemKind.class));
        for (Part solver : registry.parts(Solver.class)) {
            if (!solver.name().equals(choice.getOrDefault(Contestant.ALGORITHM, solver.name()))) continue;
            for (Option<?> option : solver.options()) {
                if (option.takesSeveralParts()) {
                    named.addAll(registry.names(option.partType().orElseThrow()));
                }
            }
        }
        Set<Class<?>> builtIn = new HashSet<>();
        Registry.standard().parts(Part.class).forEach(part -> builtIn.add(part.getClass()));
        return registry.parts(Part.class).stream()
                .anyMatch(part -> !builtIn.contains(part.getClass()) && named.contains(part.name()));
    }

    private Registry partsOf(Path plugin) {
        return partsOfPlugin.computeIfAbsent(plugin, file -> {
            try {
                return Plugins.load(Registry.standard(), file);
            } catch (FormatException fault) {
                throw new UsageException(String.valueOf(fault.getMessage()));
            }
        });
    }

    /** A contestant must take at least one of the instances, with all its options. Mostly the first shows that. */
    private Entrant vetted(Entrant entrant) {
        Registry registry = registryOf(entrant);
        Settings settings = entrant.settings(registry);
        Kinds kinds = Kinds.standard().with(registry);
        String firstFault = null;
        for (Source source : sources) {
            try {
                Farkas.vet(source.load(kinds), settings);
                return entrant;
            } catch (UsageException | FormatException fault) {
                if (firstFault == null) firstFault = fault.getMessage();
                if (isHopeless(entrant, registry, settings)) break;
            }
        }
        throw new UsageException(String.valueOf(firstFault));
    }

    /** Tells whether no solver at all takes the options, so that no further instance need be read. */
    private static boolean isHopeless(Entrant entrant, Registry registry, Settings settings) {
        for (Part solver : registry.parts(Solver.class)) {
            if (entrant.algorithm() != null && !entrant.algorithm().equals(solver.name())) continue;
            try {
                Run.start(solver.name(), solver.options(), settings);
                return false;
            } catch (UsageException refused) {
                // another solver may take them
            }
        }
        return true;
    }

    private Registry registryOf(Entrant entrant) {
        if (entrant.plugins().size() == 1) {
            return partsOf(Path.of(entrant.plugins().get(0).path()));
        }
        return registries.computeIfAbsent(entrant.plugins(), plugins -> {
            try {
                return entrant.registry();
            } catch (FormatException fault) {
                throw new UsageException(String.valueOf(fault.getMessage()));
            }
        });
    }
}
