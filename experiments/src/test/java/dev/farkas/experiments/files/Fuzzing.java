package dev.farkas.experiments.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The fuzz targets: every reader, and the checker of every stored certificate. Any exception but a refusal is a
 * finding. {@link FuzzingTest} gives them seeded inputs, and Jazzer calls the two public methods.
 */
public final class Fuzzing {
    /** An experiment file names other files. One that could reach out of its folder is not tried. */
    private static final Pattern WAY_OUT = Pattern.compile("[/\\\\]|\\.\\.|[^\\s -~]");

    private static Fuzzing shared;

    final List<Target> targets = new ArrayList<>();
    private final Path folder;

    interface Trial {
        void run(Path file) throws IOException;
    }

    record Target(Path sample, Trial trial) {}

    Fuzzing(Path folder) throws IOException {
        this.folder = folder;
        Specimen.furnish(folder);
        for (Specimen specimen : Specimen.others()) {
            targets.add(new Target(specimen.file(), file -> specimen.reading().read(file, warning -> {})));
        }
        for (String line : Files.readAllLines(Specimen.CERTIFICATES.resolve("verdicts.txt"))) {
            Path certificate = Specimen.CERTIFICATES.resolve(line.substring(0, line.indexOf(' ')));
            Forgeries forgeries = new Forgeries(certificate);
            targets.add(new Target(certificate, forgeries::tryCertificate));
            targets.add(new Target(forgeries.model(), forgeries::tryModel));
        }
        addProof("knapsack", Optional.of(Rational.of(47)));
        addProof("parity", Optional.empty());
    }

    private void addProof(String name, Optional<Rational> optimum) throws IOException {
        LinearProgram model = ModelFiles.readLinear(Specimen.CERTIFICATES.resolve(name + ".lp"), warning -> {});
        targets.add(new Target(
                Specimen.CERTIFICATES.resolve(name + ".vipr"), file -> Forgeries.tryProof(file, model, optimum)));
    }

    /** Tells whether the input got past its reader. */
    boolean run(Target target, byte[] input) throws IOException {
        String name = target.sample.getFileName().toString();
        if (name.endsWith(".toml")
                && WAY_OUT.matcher(new String(input, ISO_8859_1)).find()) return false;
        Path file = folder.resolve("m" + name.substring(name.indexOf('.')));
        if (name.matches(".*\\.(col|row|jsonl)")) file = folder.resolve(name);
        try {
            target.trial.run(Files.write(file, input));
            return true;
        } catch (FormatException | UsageException refused) {
            return false;
        } finally {
            Files.delete(file);
        }
    }

    /** Replacing a file is much faster than overwriting it, which some file systems wait for. */
    static Path save(Path file, String text) throws IOException {
        Files.deleteIfExists(file);
        return Files.writeString(file, text);
    }

    /** Fills the corpus with each sample, after two bytes that choose its target and no mutation of words. */
    public static void fuzzerInitialize() throws IOException {
        shared = new Fuzzing(Files.createTempDirectory(Files.createDirectories(Path.of("target/fuzz")), "files"));
        Files.createDirectories(Path.of("target/fuzz-corpus"));
        for (int k = 0; k < shared.targets.size(); k++) {
            String sample = Files.readString(shared.targets.get(k).sample, ISO_8859_1);
            Files.writeString(Path.of("target/fuzz-corpus/sample-" + k), (char) k + "\0" + sample, ISO_8859_1);
        }
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (data.length < 2) return;
        byte[] input = Arrays.copyOfRange(data, 2, data.length);
        if (data[1] != 0) {
            input = Mutations.of(new String(input, UTF_8), Arrays.hashCode(data))
                    .getBytes(UTF_8);
        }
        shared.run(shared.targets.get((data[0] & 0xff) % shared.targets.size()), input);
    }
}
