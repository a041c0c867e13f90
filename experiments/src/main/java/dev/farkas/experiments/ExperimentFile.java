package dev.farkas.experiments;

import dev.farkas.experiments.plan.TextInput;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.text.Limits;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads the TOML file of an experiment into its builder. docs/experiments.md lists the keys. */
final class ExperimentFile {
    private static final int FORMAT = 1;
    private static final int MOST_CHARACTERS = 250_000;
    private static final Set<String> READING = Set.of("problem", "relax", "sense", "source", "target", "params");
    private static final Set<String> OWN = Set.of(
            "format",
            "title",
            "instances",
            "files",
            "family",
            "solver",
            "time-limit",
            "memory-limit",
            "warm-up",
            "seeds",
            "permutations",
            "repeats",
            "plugins",
            "answers",
            "slurm");

    private final ExperimentBuilder experiment;

    private ExperimentFile(Path file) {
        experiment =
                Experiment.builder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        experiment.title(file.getFileName().toString().replaceFirst("(?i)\\.toml$", ""));
    }

    static Experiment read(Path file, Consumer<String> warnings) throws FormatException {
        try {
            return parse(file, warnings);
        } catch (UsageException fault) {
            throw TextInput.asFaultOf(file, fault);
        }
    }

    private static Experiment parse(Path file, Consumer<String> warnings) {
        String text = TextInput.read(file, MOST_CHARACTERS, warnings);
        TomlParseResult toml;
        try {
            toml = Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING));
        } catch (RuntimeException lost) {
            // The parser can fail while it recovers from a fault of syntax, and then does not say where that was.
            throw new UsageException(file + ": this is not TOML; look for a missing value, quote or bracket");
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new UsageException(
                    file + ":" + error.position().line() + ": this is not TOML: " + error.getMessage());
        }
        Section top = new Section(file, toml, 0);
        ExperimentFile reader = new ExperimentFile(file);
        reader.readTop(top);
        return reader.experiment.build(top.origin());
    }

    private void readTop(Section top) {
        top.with("format", key -> {
            if (top.whole(key) < 1) throw new UsageException("'format' must be a version number, from 1");
            if (top.whole(key) > FORMAT) {
                throw new UsageException("the experiment has format " + top.whole(key)
                        + ", but this release reads up to format " + FORMAT + "; use a newer Farkas");
            }
        });
        top.allowOnly(Stream.concat(OWN.stream(), READING.stream()).collect(Collectors.toSet()));
        top.with("title", key -> experiment.title(top.text(key)));
        top.with("time-limit", key -> experiment.timeLimit(top.seconds(key)));
        top.with("memory-limit", key -> experiment.memoryLimitInMegabytes(Quantities.megabytes(top.text(key))));
        top.with("warm-up", key -> experiment.warmUp(top.seconds(key)));
        top.with("seeds", key -> experiment.seeds(top.wholes(key)));
        top.with("permutations", key -> experiment.permutations(top.wholes(key)));
        top.with("repeats", key -> experiment.repeats(top.whole(key)));
        top.with("plugins", key -> top.texts(key).forEach(file -> experiment.plugin(Path.of(file))));
        top.with("answers", key -> readAnswers(top, key));
        top.with("slurm", key -> readCluster(top.section(key)));
        ReadOptions options = readInstances(top, ReadOptions.defaults());
        top.with(
                "files",
                key -> top.sections(key).forEach(files -> {
                    files.allowOnly(Stream.concat(Stream.of("instances"), READING.stream())
                            .collect(Collectors.toSet()));
                    if (!files.has("instances")) {
                        throw new UsageException(files.origin() + "[[files]] needs its instances");
                    }
                    readInstances(files, options);
                }));
        top.with("family", key -> top.sections(key).forEach(this::readFamily));
        top.with("solver", key -> top.sections(key).forEach(this::readSolver));
    }

    /** Returns the options that the section reads its files with. */
    private ReadOptions readInstances(Section section, ReadOptions inherited) {
        ReadOptions options = readOptions(section, inherited);
        section.with("instances", key -> section.texts(key).forEach(glob -> experiment.instances(glob, options)));
        return options;
    }

    private static ReadOptions readOptions(Section section, ReadOptions inherited) {
        ReadOptions options = section.changed(inherited, "problem", old -> old.withKind(section.text("problem")));
        options = section.changed(options, "relax", old -> old.withRelax(section.flag("relax")));
        options = section.changed(options, "sense", old -> old.withSense(sense(section.text("sense"))));
        options = withParameters(options, section, List.of("source", "target"));
        return section.changed(options, "params", old -> {
            Section parameters = section.section("params");
            parameters.allowAtMost(Limits.PARAMETERS);
            return withParameters(old, parameters, parameters.keys());
        });
    }

    private static ReadOptions withParameters(ReadOptions options, Section section, List<String> keys) {
        for (String key : keys) {
            options = section.changed(options, key, old -> old.withParameter(key, section.text(key)));
        }
        return options;
    }

    private static Sense sense(String word) {
        if (word.matches("(?i)minimi[sz]e")) return Sense.MINIMIZE;
        if (word.matches("(?i)maximi[sz]e")) return Sense.MAXIMIZE;
        throw new UsageException("the sense is minimize or maximize, not '" + word + "'");
    }

    private void readAnswers(Section top, String key) {
        if (!top.isSection(key)) {
            top.texts(key).forEach(list -> experiment.answers(Path.of(list)));
            return;
        }
        Section answers = top.section(key);
        for (String file : answers.keys()) {
            answers.with(file, name -> experiment.answer(Path.of(name), answers.text(name)));
        }
    }

    private void readCluster(Section section) {
        Cluster cluster = Cluster.defaults();
        for (String key : section.keys()) {
            cluster = section.changed(cluster, key, old -> old.with(key, section.text(key)));
        }
        experiment.cluster(cluster);
    }

    private void readFamily(Section section) {
        if (!section.has("name")) throw new UsageException(section.origin() + "[[family]] needs its name");
        Map<String, List<Long>> sizes = new LinkedHashMap<>();
        for (String size : section.keys()) {
            if (!size.equals("name")) section.with(size, key -> sizes.put(key, section.wholes(key)));
        }
        List<Long> seeds = Objects.requireNonNullElse(sizes.remove("seeds"), List.of(0L));
        section.with("name", key -> experiment.family(section.text(key), sizes, seeds));
    }

    private void readSolver(Section section) {
        section.allowAtMost(Limits.PARAMETERS);
        Contestant contestant = Contestant.defaults();
        if (section.has("template")) {
            section.allowOnly(Set.of("template", "arguments", "label"));
            contestant = section.changed(contestant, "template", unused -> {
                List<String> more = section.has("arguments") ? section.texts("arguments") : List.of();
                return Contestant.template(section.text("template"), more.toArray(String[]::new));
            });
        } else if (section.has("command")) {
            section.allowOnly(Set.of("command", "solution", "label"));
            contestant = section.changed(
                    contestant,
                    "command",
                    unused -> Contestant.command(
                            section.texts("command"), section.has("solution") ? section.text("solution") : "plain"));
        } else {
            contestant = section.changed(withSettings(contestant, section, ""), "plugins", old -> {
                for (String file : section.texts("plugins")) old = old.withPlugin(Path.of(file));
                return old;
            });
        }
        contestant = section.changed(contestant, "label", old -> old.withLabel(section.text("label")));
        experiment.contestant(contestant.definedAt(section.origin()));
    }

    /** TOML reads {@code lp.pricing} as a table within a table. */
    private static Contestant withSettings(Contestant contestant, Section section, String prefix) {
        for (String key : section.keys()) {
            if (prefix.isEmpty() && (key.equals("label") || key.equals("plugins"))) continue;
            contestant = section.changed(contestant, key, old -> {
                if (prefix.isEmpty() && OWN.contains(key)) {
                    throw new UsageException(
                            "'" + key + "' belongs to the whole experiment; put it above the first [[table]]");
                }
                return section.isSection(key)
                        ? withSettings(old, section.section(key), prefix + key + ".")
                        : old.with(prefix + key, section.texts(key).toArray(String[]::new));
            });
        }
        return contestant;
    }
}
