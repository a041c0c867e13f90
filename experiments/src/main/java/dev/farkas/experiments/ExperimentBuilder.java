package dev.farkas.experiments;

import dev.farkas.experiments.generate.Family;
import dev.farkas.experiments.plan.Answers;
import dev.farkas.experiments.plan.Digests;
import dev.farkas.experiments.plan.Entrant;
import dev.farkas.experiments.plan.Globs;
import dev.farkas.experiments.plan.Order;
import dev.farkas.experiments.plan.Platform;
import dev.farkas.experiments.plan.Source;
import dev.farkas.experiments.plan.Task;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds an {@link Experiment}. A method throws a {@link UsageException} as soon as it can see a fault. */
public final class ExperimentBuilder {
    private static final int MOST_MEMBERS = 100_000;
    private static final int LEAST_MEGABYTES = 16;

    private final Path folder;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final List<Contestant> contestants = new ArrayList<>();
    private final List<Path> plugins = new ArrayList<>();
    private final Answers answers = new Answers();
    private String title = "Experiment";
    private double seconds = 60;
    private double warmUp = 3;
    private long megabytes;
    private List<Long> seeds = List.of(0L);
    private List<Long> permutations = List.of(0L);
    private int repeats = 1;
    private int members;
    private Cluster cluster = Cluster.defaults();

    ExperimentBuilder(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** Sets the heading of the report. */
    public ExperimentBuilder title(String text) {
        title = text;
        return this;
    }

    /** Adds the files that a glob matches. */
    public ExperimentBuilder instances(String glob) {
        return instances(glob, ReadOptions.defaults());
    }

    /** Adds the files that a glob matches, to be read with some options. */
    public ExperimentBuilder instances(String glob, ReadOptions options) {
        for (Path spelt : Globs.match(folder, glob)) {
            Source.Stored stored = Source.Stored.of(folder.resolve(spelt), options);
            try {
                Source source =
                        new Source(spelt + stored.spelt(), Digests.of(folder.resolve(spelt)), stored, null, null);
                sources.putIfAbsent(folder.resolve(spelt).normalize() + stored.spelt(), source);
            } catch (IOException unreadable) {
                throw new UsageException(spelt + " cannot be read: " + unreadable);
            }
        }
        return this;
    }

    /**
     * Adds members of a {@link Family}: one for each combination of sizes, and each seed of the generator. The first
     * size with several values is the one that growth is drawn against.
     */
    public ExperimentBuilder family(String name, Map<String, List<Long>> sizes, List<Long> generatorSeeds) {
        Family family = Family.named(name);
        String growing = sizes.entrySet().stream()
                .filter(size -> size.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        sizes.forEach((key, values) -> distinct(key, values));
        for (Map<String, Long> choice : Grids.product(
                sizes, MOST_MEMBERS / distinct("seeds", generatorSeeds).size())) {
            family.vet(choice);
            members += generatorSeeds.size();
            if (members > MOST_MEMBERS) throw new UsageException("the families are past the limit of " + MOST_MEMBERS);
            for (long seed : generatorSeeds) {
                Source.Generated recipe = new Source.Generated(name, choice, seed, growing);
                String spelt = recipe.spelt(null) + (seed == 0 ? "" : " seed=" + seed);
                sources.putIfAbsent(
                        spelt, new Source(spelt, Digests.of(spelt + " " + Platform.farkas()), null, recipe, null));
            }
        }
        return this;
    }

    /** Adds a contestant, or one for each combination of its lists. */
    public ExperimentBuilder contestant(Contestant contestant) {
        contestants.add(contestant);
        return this;
    }

    /** Makes the parts of a {@code .java} file or a jar available to all contestants. */
    public ExperimentBuilder plugin(Path file) {
        if (!Files.isRegularFile(folder.resolve(file))) {
            throw new UsageException("there is no plug-in " + folder.resolve(file));
        }
        plugins.add(folder.resolve(file));
        return this;
    }

    /** Reads known answers: lines of a file's name, relative to the list, and its objective or verdict. */
    public ExperimentBuilder answers(Path list) {
        answers.read(folder.resolve(list));
        return this;
    }

    /** Gives the known answer of one file: its optimal objective, {@code infeasible} or {@code unbounded}. */
    public ExperimentBuilder answer(Path file, String answer) {
        if (!Files.isRegularFile(folder.resolve(file))) {
            throw new UsageException("there is no instance " + folder.resolve(file));
        }
        answers.put(folder.resolve(file), answer);
        return this;
    }

    /** Limits the time of each run. The default is a minute. */
    public ExperimentBuilder timeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) throw new UsageException("the time limit must be positive");
        seconds = limit.toSeconds() + limit.toNanosPart() / 1e9;
        return this;
    }

    /** Limits the heap of each worker. The default is Java's. */
    public ExperimentBuilder memoryLimitInMegabytes(long limit) {
        if (limit < LEAST_MEGABYTES) {
            throw new UsageException("a worker needs at least " + LEAST_MEGABYTES + " MB");
        }
        megabytes = limit;
        return this;
    }

    /** Sets the most time that each worker spends on solves that only warm it up. The default is three seconds. */
    public ExperimentBuilder warmUp(Duration most) {
        if (most.isNegative()) throw new UsageException("the warm-up cannot be negative");
        warmUp = most.toMillis() / 1e3;
        return this;
    }

    /** Sets the seeds of the solvers' random choices. The default is 0 alone. */
    public ExperimentBuilder seeds(List<Long> values) {
        seeds = distinct("seeds", values);
        return this;
    }

    /** Sets the seeds by which rows and columns are shuffled. The default is 0 alone, which leaves them in order. */
    public ExperimentBuilder permutations(List<Long> values) {
        permutations = distinct("permutations", values);
        return this;
    }

    /** Sets how often each run is made. */
    public ExperimentBuilder repeats(int count) {
        if (count < 1) throw new UsageException("repeats must be at least 1");
        repeats = count;
        return this;
    }

    /** Sets what the experiment asks of Slurm, if it is run there. */
    public ExperimentBuilder cluster(Cluster wanted) {
        cluster = wanted;
        return this;
    }

    private static List<Long> distinct(String key, List<Long> values) {
        if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
            throw new UsageException("'" + key + "' needs at least one value, and none twice");
        }
        return List.copyOf(values);
    }

    /** Returns the experiment, after loading its plug-ins and trying each contestant's options. */
    public Experiment build() {
        return build("");
    }

    /** The origin goes before a message about the experiment as a whole. */
    Experiment build(String origin) {
        if (sources.isEmpty()) throw new UsageException(origin + "the experiment has no instances, and no family");
        if (contestants.isEmpty()) throw new UsageException(origin + "the experiment has no solver");
        List<Source> all = sources.values().stream()
                .map(source -> source.withExpected(answers.of(source)))
                .toList();
        if (!answers.isEmpty() && all.stream().allMatch(source -> source.expected() == null)) {
            throw new UsageException(origin + "none of the known answers is for one of the instances");
        }
        Lineup lineup = new Lineup(folder, plugins, all);
        contestants.forEach(contestant -> lineup.add(contestant.values));
        List<Entrant> entrants = lineup.entrants();
        for (Entrant entrant : entrants) {
            if (permutations.equals(List.of(0L)) || !entrant.hasLazyConstraints()) continue;
            throw new UsageException(origin + "'" + entrant.label() + "' has lazy constraints, which know variables by"
                    + " their places, so the experiment cannot have permutations");
        }
        Task.Limits limits = new Task.Limits(seconds, megabytes, warmUp);
        List<Task> tasks = Order.of(all, entrants, limits, seeds, permutations, repeats);
        return new Experiment(title, entrants.stream().map(Entrant::label).toList(), tasks, cluster);
    }
}
