package dev.farkas.experiments;

import dev.farkas.experiments.outside.Placeholders;
import dev.farkas.experiments.outside.SolutionForm;
import dev.farkas.experiments.outside.Template;
import dev.farkas.plugin.UsageException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An algorithm with its options, or an outside solver. Immutable: each {@code with} method returns a copy. */
public final class Contestant {
    /** Changed only between being copied and being published through a final field. */
    static final class Values {
        @Nullable
        String label;

        /** Each has one value or several, which multiply out. The algorithm is among them. */
        Map<String, List<String>> choices = new LinkedHashMap<>();

        List<Path> plugins = List.of();
        List<String> command = List.of();
        String solution = "";
        /** Where it was defined, to go before a message about it. */
        String origin = "";
    }

    static final String ALGORITHM = "algorithm";
    static final String EXACT = "exact";
    static final String THREADS = "threads";

    final Values values;

    private Contestant(Values values) {
        this.values = values;
    }

    /** Returns the contestant that runs each problem's default algorithm. */
    public static Contestant defaults() {
        return new Contestant(new Values());
    }

    /** Returns the contestant that runs an algorithm. */
    public static Contestant of(String algorithm) {
        return defaults().with(ALGORITHM, algorithm);
    }

    /**
     * Returns an outside solver. No shell sees its arguments.
     *
     * @param arguments the program and its arguments, in which {@code {mps}} or {@code {lp}}, {@code {solution}},
     *     {@code {time-limit}} and {@code {seed}} are replaced
     * @param solution the form of its answer: {@code plain}, {@code glpk} or {@code cbc}
     */
    public static Contestant command(List<String> arguments, String solution) {
        Placeholders.vet(arguments);
        SolutionForm.named(solution);
        return defaults().copy(next -> {
            next.command = List.copyOf(arguments);
            next.solution = solution;
        });
    }

    /** Returns the outside solver {@code glpsol} or {@code cbc}, with some more of its own arguments. */
    public static Contestant template(String name, String... more) {
        Template template = Template.named(name);
        Contestant contestant = command(template.arguments(List.of(more)), template.solution());
        return contestant.withLabel((name + " " + String.join(" ", more)).strip());
    }

    /** Names it in results, in place of its settings. */
    public Contestant withLabel(String label) {
        if (label.isBlank()) throw new UsageException("a label cannot be empty");
        return copy(next -> next.label = label);
    }

    /**
     * Sets an option as {@code --set} does, or {@code algorithm}, {@code exact} or {@code threads}. With several
     * values, it stands for one contestant for each.
     */
    public Contestant with(String key, String... choices) {
        if (!values.command.isEmpty()) {
            throw new UsageException("an outside solver cannot take '" + key + "'; give it arguments of its own");
        }
        if (choices.length == 0) throw new UsageException("'" + key + "' needs at least one value");
        return copy(next -> next.choices.put(key, List.of(choices)));
    }

    /** Loads a plug-in for this contestant alone, so that two versions of one part can be compared. */
    public Contestant withPlugin(Path file) {
        return copy(next -> next.plugins =
                Stream.concat(next.plugins.stream(), Stream.of(file)).toList());
    }

    Contestant definedAt(String origin) {
        return copy(next -> next.origin = origin);
    }

    private Contestant copy(Consumer<Values> change) {
        Values next = new Values();
        next.label = values.label;
        next.choices = new LinkedHashMap<>(values.choices);
        next.plugins = values.plugins;
        next.command = values.command;
        next.solution = values.solution;
        next.origin = values.origin;
        change.accept(next);
        return new Contestant(next);
    }
}
