package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A seeded family of problems. The same sizes and seed give the same problem on any machine, in time and memory linear
 * in its size. All its numbers are whole, so no file format rounds them.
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
                    Planted::unbounded),
            network(
                    "grid-path",
                    "a shortest path between two corners of a grid, for a .gr file",
                    Networks.GRID,
                    networks -> networks.path(networks.grid(true))),
            network(
                    "random-path",
                    "a shortest path in a connected random graph, for a .gr file",
                    Networks.RANDOM,
                    networks -> networks.path(networks.random(true))),
            network(
                    "grid-max-flow",
                    "a maximum flow across a grid, for a .max file",
                    Networks.GRID,
                    networks -> networks.maxFlow(networks.grid(true))),
            network(
                    "random-max-flow",
                    "a maximum flow through a random graph, for a .max file",
                    Networks.RANDOM,
                    networks -> networks.maxFlow(networks.random(true))),
            network(
                    "grid-min-cost-flow",
                    "supplies and demands scattered over a grid, for a .min file",
                    Networks.GRID,
                    networks -> networks.minCostFlow(networks.grid(true))),
            network(
                    "random-min-cost-flow",
                    "supplies and demands scattered over a random graph, for a .min file",
                    Networks.RANDOM,
                    networks -> networks.minCostFlow(networks.random(true))),
            network(
                    "random-assignment",
                    "a square assignment, dense or sparse, for an .asn file",
                    Networks.BIPARTITE,
                    networks -> networks.assignment()),
            network(
                    "grid-matching",
                    "a matching in a grid, which is bipartite, for an .edge file",
                    Networks.GRID,
                    networks -> networks.matching(networks.grid(false))),
            network(
                    "random-matching",
                    "a matching in a random graph, for an .edge file",
                    Networks.RANDOM,
                    networks -> networks.matching(networks.random(false))));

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

    private static Family network(
            String name, String description, List<Parameter> parameters, Function<Networks, Instance> generator) {
        return new Family(
                name,
                description,
                "optimal",
                parameters,
                (model, sizes, dice) -> generator.apply(new Networks(sizes, dice)));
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
        vet(sizes);
        return generator.generate(LinearProgram.bulkBuilder().setName(name), new Sizes(sizes), new Dice(seed));
    }

    /**
     * Refuses sizes that the family lacks, or that are each by itself out of range.
     *
     * @throws UsageException with the choices
     */
    public void vet(Map<String, ? extends Number> sizes) {
        for (String key : sizes.keySet()) {
            if (parameters.stream().noneMatch(parameter -> parameter.name().equals(key))) {
                throw new UsageException(
                        "unknown size '" + key + "' for " + name + "; the choices are " + list(parameters));
            }
        }
        parameters.forEach(new Sizes(sizes)::get);
    }

    private static String list(List<?> choices) {
        return choices.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return name;
    }
}
