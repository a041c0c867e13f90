package dev.farkas.experiments.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.CertificateFile;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for all readers. This is the first module that has them all. */
class EveryReaderTest {
    /** Their standards make letter case matter, or they consist of names. */
    private static final Set<String> CASE_MATTERS = Set.of("nl", "col", "row", "json", "toml", "tsv", "jsonl");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void furnish() throws IOException {
        Specimen.furnish(folder);
    }

    private String read(Specimen specimen, String name, byte[] bytes) throws IOException {
        warnings.clear();
        Path file = Files.write(folder.resolve(name), bytes);
        try {
            return specimen.reading().read(file, warnings::add);
        } finally {
            Files.delete(file);
        }
    }

    private String read(Specimen specimen, String text) throws IOException {
        return read(specimen, specimen.name(), text.getBytes(UTF_8));
    }

    private boolean isSilentlyOther(Specimen specimen, String name, String text, String clean) throws IOException {
        try {
            return !read(specimen, name, text.getBytes(UTF_8)).equals(clean) && warnings.isEmpty();
        } catch (FormatException | UsageException refused) {
            return false;
        }
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    private static Map<String, byte[]> forms(Specimen specimen) throws IOException {
        String text = specimen.text();
        String extension = specimen.name().replaceFirst(".*\\.", "");
        String tabbed = extension.matches("toml|jsonl") ? text.replace(" = ", "\t=\t") : text.replace(' ', '\t');
        return Map.of(
                "a byte-order mark", ("\ufeff" + text).getBytes(UTF_8),
                "UTF-16 with a mark and CRLF", ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
                "UTF-16 with no mark", text.getBytes(UTF_16BE),
                "CR", text.replace('\n', '\r').getBytes(UTF_8),
                "blank lines and trailing spaces", ("\n" + text.replace("\n", " \n\n")).getBytes(UTF_8),
                "no final line end", text.stripTrailing().getBytes(UTF_8),
                "tabs", tabbed.getBytes(UTF_8),
                "no-break spaces", text.replace(' ', '\u00a0').getBytes(UTF_8),
                "capitals", (CASE_MATTERS.contains(extension) ? text : text.toUpperCase(Locale.ROOT)).getBytes(UTF_8),
                "gzip", gzip(text));
    }

    @ParameterizedTest
    @CsvSource({"de-DE", "tr-TR"})
    void everySavedFormReadsTheSameInAnyLocale(String tag) throws IOException {
        Locale before = Locale.getDefault();
        for (Specimen specimen : Specimen.all()) {
            String clean = read(specimen, specimen.text());
            assertThat(warnings).isEmpty();
            Locale.setDefault(Locale.forLanguageTag(tag));
            try {
                for (Map.Entry<String, byte[]> form : forms(specimen).entrySet()) {
                    assertThat(read(specimen, specimen.name(), form.getValue()))
                            .as("%s with %s", specimen, form.getKey())
                            .isEqualTo(clean);
                }
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    /** Where a format has no closing word, a cut between two lines leaves a file that somebody could have meant. */
    @Test
    void noPrefixIsSilentlyAnotherModel() throws IOException {
        for (Specimen specimen : Specimen.all()) {
            if (specimen.name().matches(".*\\.(toml|tsv)")) continue; // Their readers give no warnings.
            String text = specimen.text();
            String clean = read(specimen, text);
            int longest = specimen.name().endsWith(".jsonl") ? 300 : text.length();
            for (int length = 0; length < longest; length++) {
                if (!specimen.closed()
                        && (length == 0
                                || text.substring(length - 1, length + 1).contains("\n"))) {
                    continue;
                }
                assertThat(isSilentlyOther(specimen, specimen.name(), text.substring(0, length), clean))
                        .as("%s cut after %d characters", specimen, length)
                        .isFalse();
            }
        }
    }

    @Test
    void anEmptyFileIsRefused() {
        for (Specimen specimen : Specimen.all()) {
            if (specimen.name().matches(".*\\.(col|row|jsonl)")) continue; // No names, and no finished run.
            assertThatThrownBy(() -> read(specimen, "")).hasMessageEndingWith("the file is empty");
        }
    }

    @Test
    void noWrongNameMakesAModelSilentlyAnother() throws IOException {
        for (Specimen specimen : Specimen.models()) {
            String clean = read(specimen, specimen.text());
            for (String extension : "mps LP nl gr max min asn edge tsp ine ext csv txt".split(" ")) {
                assertThat(isSilentlyOther(specimen, "model." + extension, specimen.text(), clean))
                        .as("%s named .%s", specimen, extension)
                        .isFalse();
            }
        }
    }

    /** In a replacement, {n:text} repeats a text, and | ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            portfolio.lp    # 0.04 bonds    # 0,04 bonds          # :6: expected a number with a decimal point and no
            portfolio.lp    # 0.02 bonds ^  # 0,02bonds ^         # :3: expected a number with a decimal point and no
            pinched.nl      # n2            # n2,5                # decimal point and no comma
            pipes.max       # a 1 2         # a 1 2 1,5|c         # decimal point and no comma
            villages.tsp    # 7.5           # 7,5                 # decimal point and no comma
            triangle.ine    # 4 -1          # 4,5 -1              # decimal point and no comma
            parity.vipr     # OBJ min       # OBJ min 1 0 1,5     # decimal point and no comma
            answers.tsv     # 17/5          # 1,234               # :1: '1,234' could have a decimal mark or a
            answers.tsv     # overbooked.lp # diet.lp             # :2: diet.lp already has the answer '17/5'
            shifts.csv      # ,early        # sep="|,early        # cannot separate
            portfolio.lp    # bonds ^       # {5000:b} ^          # limit of 4096
            pinched.nl      # n2            # n{5000:2}           # limit of 4096
            parabolas.col   # east          # {5000:e}            # in parabolas.col:1,
            answers.tsv     # 17/5          # {5000:1}            # limit of 4096
            pinched.nl      # n2            # n2e10001            # limit of 10000
            depots.min      # p min         # p min 2000000 0|c   # limit of 1000000 more nodes
            diet-exact.json # "format"      # "a":{40:[}          # past a limit
            grid.toml       # factor = 2    # factor = ,          # this is not TOML
            grid.toml       # "diet.lp"     # "diet.lp[]          # this is not TOML
            grid.toml       # [1]           # {40:[}{40:]}        # 32
            grid.toml       # algorithm     # {40:a.}a            # 32
            diet-exact.json # "format": 1   # "a":[{}],"format":2 # format 2, but this release reads up to format 1;
            parity.vipr     # VER 1.0       # VER 2.0             # version 2.0, but this release reads up to 1.1;
            grid.toml       # format = 1    # format = 2|new = 1  # format 2, but this release reads up to format 1;
            results.jsonl   # "format":1    # "format":2          # format 2, but this release reads up to format 1;
            """)
    void whatIsAmbiguousPastALimitOrNewerGetsItsCause(String name, String old, String replacement, String message)
            throws IOException {
        Specimen specimen = Specimen.named(name);
        String spelt = Pattern.compile("\\{(\\d+):([^}]+)}")
                .matcher(replacement.replace('|', '\n'))
                .replaceAll(repeat -> repeat.group(2).repeat(Integer.parseInt(repeat.group(1))));
        String text = specimen.text().replace(old, spelt);
        assertThatThrownBy(() -> read(specimen, text))
                .isInstanceOfAny(FormatException.class, UsageException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Known answers|file;objective|diet.lp;3,4|overbooked.lp;Infeasible
            "diet.lp","3,4"|overbooked.lp, infeasible
            instance ,answer|diet.lp,3.4,table 2|overbooked.lp , infeasible
            diet.lp   3.4  from the textbook|overbooked.lp infeasible
            """)
    void answersAreReadAsSpreadsheetsAndPeopleSaveThem(String lines) throws IOException {
        assertThat(read(Specimen.named("answers.tsv"), lines.replace('|', '\n')))
                .isEqualTo("[3.4, infeasible]");
    }

    @Test
    void zeroBytesFromACrashSpoilOnlyTheirLineOfTheResults() throws IOException {
        Specimen results = Specimen.named("results.jsonl");
        String clean = read(results, results.text());
        assertThat(read(results, "\0".repeat(9) + "\n" + results.text())).isEqualTo(clean);
        assertThat(warnings).singleElement().asString().contains(":1: this line is torn");
    }

    @Test
    void aStoredFileCannotListWithoutLimit() {
        Specimen grid = Specimen.named("grid.toml");
        StringBuilder keys = new StringBuilder("[[solver]]\n");
        for (int k = 0; k <= 100; k++) keys.append("lp.key" + k + " = 1\n");
        assertThatThrownBy(() -> read(grid, keys.toString())).hasMessageContaining("limit of 100 keys");
        assertThatThrownBy(() -> read(grid, "#\n".repeat(125_001))).hasMessageContaining("limit of 250000");
        String parameters = keys.substring(11).replaceAll("(\\S+) = 1", "\"$1\": \"\",");
        assertThatThrownBy(() -> read(Specimen.named("diet-exact.json"), "{\"options\":{\"parameters\":{" + parameters))
                .hasMessageEndingWith("limit of 100");
    }

    @Test
    void namesAreFoundBesideAModelInCapitals() throws IOException {
        Specimen names = Specimen.named("parabolas.col");
        Files.writeString(folder.resolve("parabolas.COL"), "left\nright\n");
        assertThat(names.reading().read(folder.resolve("parabolas.col"), warnings::add))
                .isEqualTo("[left, right]");
    }

    @Test
    void aFlowTooSmallForADoubleIsNotZero() throws IOException {
        String genuine = Files.readString(Specimen.CERTIFICATES.resolve("pipes.json"));
        Path forged = Files.writeString(folder.resolve("c.json"), genuine.replace(" 0,", " -1e-400,"));
        Problem<?> pipes = ModelFiles.read(Specimen.named("pipes.max").file(), ReadOptions.defaults(), warnings::add);
        assertThat(CertificateFile.read(forged, warnings::add)
                        .check(pipes, Precision.EXACT)
                        .toString())
                .contains("negative");
    }

    @Test
    void aSumOfFractionsCannotGrowWithoutLimit() {
        StringBuilder terms = new StringBuilder();
        for (int k = 100; k < 250; k++) terms.append("+ 1/1" + "0".repeat(280) + k + " x\n");
        String constants = terms.toString().replace(" x", "");
        for (String text : List.of("min " + terms, "min " + constants, "min x\nst\n" + terms + ">= 1")) {
            assertThatThrownBy(() -> read(Specimen.named("knapsack.lp"), text)).hasMessageContaining("100000 bits");
        }
    }

    @Test
    void aFileThatUnpacksOrMeasuresTooLargeIsRefusedEarly() throws IOException {
        Specimen table = Specimen.named("shifts.csv");
        byte[] bomb = gzip(" ".repeat(4_000_000));
        assertThatThrownBy(() -> read(table, "m.csv", bomb)).hasMessageContaining("200 times its size");
        Path huge = Files.writeString(folder.resolve("huge.csv"), table.text());
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(200_000_001);
        }
        assertThatThrownBy(() -> table.reading().read(huge, warnings::add)).hasMessageContaining("limit of 200000000");
    }
}
