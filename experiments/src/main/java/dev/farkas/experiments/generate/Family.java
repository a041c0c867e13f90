package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A seeded family of linear programs. The same sizes and seed give the same program on any machine, in time and memory
 * linear in its size. All its numbers are whole, so no file format rounds them.
 */
public final class Family {
    /** Fills an empty model. It reads its sizes before it does any work, so that a refusal is quick. */
    private interface Generator {
        Instance generate(BulkBuilder model, Sizes sizes, Dice dice);
    }

    private static final List<Parameter> SPARSE = List.of(Sizes.ROWS, Sizes.COLUMNS, Sizes.PER_COLUMN);

    private static final List<Family> ALL = List.of(
            new Family(
                    "klee-minty",
                    "a squashed cube on which Dantzig's rule visits every vertex",
                    "optimal, at 5^dimension",
                    List.of(KleeMinty.DIMENSION),
                    (model, sizes, dice) -> KleeMinty.generate(model, sizes)),
            new Family(
                    "random-sparse",
                    "random rows of every kind around a hidden point, with boxed variables",
                    "optimal",
                    SPARSE,
                    RandomSparse::generate),
            new Family(
                    "degenerate",
                    "every row is tight at the optimum, and most values, duals and reduced costs are zero",
                    "optimal, at a known value",
                    SPARSE,
                    Planted::degenerate),
            new Family(
                    "transport",
                    "a balanced transport problem, whose equations are dependent",
                    "optimal",
                    List.of(Transport.SOURCES, Transport.SINKS, Transport.ROUTES),
                    Transport::generate),
            new Family(
                    "planted-optimal",
                    "sparse rows built around a chosen point and its duals",
                    "optimal, at a known value",
                    SPARSE,
                    Planted::optimal),
            new Family(
                    "planted-infeasible",
                    "sparse rows, and a last one that contradicts a sum of many of them",
                    "infeasible",
                    SPARSE,
                    Planted::infeasible),
            new Family(
                    "planted-unbounded",
                    "sparse columns, and a last one that completes an improving ray through many of them",
                    "unbounded",
                    SPARSE,
                    Planted::unbounded));

    private final String name;
    private final String description;
    private final String answer;
    private final List<Parameter> parameters;
    private final Generator generator;

    private Family(String name, String description, String answer, List<Parameter> parameters, Generator generator) {
        this.name = name;
        this.description = description;
        this.answer = answer;
        this.parameters = parameters;
        this.generator = generator;
    }

    /** Returns every family. */
    public static List<Family> all() {
        return ALL;
    }

    /**
     * Returns the family of this name.
     *
     * @throws UsageException if there is none, with the choices
     */
    public static Family named(String name) {
        return ALL.stream()
                .filter(family -> family.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("unknown family '" + name + "'; the choices are " + list(ALL)));
    }

    /** Returns the name, in lower case with hyphens. */
    public String name() {
        return name;
    }

    /** Returns one line on what its programs are like. */
    public String description() {
        return description;
    }

    /** Says in words what is known of every member's answer. An {@link Instance} has the values. */
    public String answer() {
        return answer;
    }

    /** Returns the sizes that can be chosen. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /**
     * Returns one member.
     *
     * @param sizes whole numbers by the name of their parameter; one that is left out has its default
     * @throws UsageException for an unknown name, a value out of range, or a program of more than 2,000,000 variables
     *     or 20,000,000 non-zeros
     */
    public Instance generate(Map<String, ? extends Number> sizes, long seed) {
        for (String key : sizes.keySet()) {
            if (parameters.stream().noneMatch(parameter -> parameter.name().equals(key))) {
                throw new UsageException(
                        "unknown size '" + key + "' for " + name + "; the choices are " + list(parameters));
            }
        }
        return generator.generate(LinearProgram.bulkBuilder().setName(name), new Sizes(sizes), new Dice(seed));
    }

    private static String list(List<?> choices) {
        return choices.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return name;
    }
}
