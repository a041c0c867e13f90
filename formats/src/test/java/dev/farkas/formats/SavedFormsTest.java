package dev.farkas.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.text.Limits;
import dev.farkas.linear.LinearProgram;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every text format: encodings, line ends, compression, names of files, and limits. */
class SavedFormsTest extends FileFixture {
    private static final String LP = "MINIMIZE\n 2.5 caf\u00e9\nSUBJECT TO\n \u20ac: caf\u00e9 >= 1\nEND\n";
    private static final String MPS =
            "name\nrows\n n c\n g \u20ac\ncolumns\n caf\u00e9 c 2.5 \u20ac 1\nrhs\n b \u20ac 1\nendata\n";

    private void assertBothRead(Function<String, byte[]> saving) throws IOException {
        for (Map.Entry<String, String> sample : Map.of("m.lp", LP, "m.mps", MPS).entrySet()) {
            assertIsTheSample(Files.write(folder.resolve(sample.getKey()), saving.apply(sample.getValue())));
        }
    }

    private void assertIsTheSample(Path file) throws IOException {
        LinearProgram program = ModelFiles.readLinear(file, warnings::add);
        assertThat(objective(program)).isEqualTo("min 5/2 caf\u00e9, 0");
        assertThat(rows(program)).containsExactly("\u20ac: 1 caf\u00e9 in [1, inf]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) throws IOException {
        assertBothRead(text -> text.getBytes(Charset.forName(charset)));
        assertBothRead(text -> ("\ufeff" + text).getBytes(Charset.forName(charset)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void otherTextIsWindows1252WithAWarning() throws IOException {
        assertBothRead(text -> text.getBytes(Charset.forName("windows-1252")));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("Windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\n \t\n", " \n"})
    void linesMayEndInAnyWayOrNotAtAll(String ending) throws IOException {
        assertBothRead(text -> (ending + text.trim().replace("\n", ending)).getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "\u00a0", "\u202f", "   "})
    void anySpaceIsASpace(String space) throws IOException {
        assertBothRead(text -> text.replace(" ", space).getBytes(UTF_8));
    }

    @Test
    void linesAreCountedRightWhereverTheBufferSplitsTheirEndings() {
        for (String start : new String[] {"", " "}) {
            assertRefused("m.lp", start + "\r\n".repeat(50_000) + "min x x").hasMessageContaining("m.lp:50001: ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theDefaultLocaleDoesNotMatter(String tag) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertBothRead(text -> text.getBytes(UTF_8));
            ModelFiles.write(read("m.lp", LP), folder.resolve("OUT.MPS"), warnings::add);
            assertIsTheSample(folder.resolve("OUT.MPS"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource({"m.lp.gz, 31", "M.MPS.BZ2, 66"})
    void compressedFilesAreWrittenByNameAndReadByContent(String name, byte first) throws IOException {
        Path file = folder.resolve(name);
        ModelFiles.write(read("m.lp", LP), file, warnings::add);
        byte[] bytes = Files.readAllBytes(file);
        assertThat(bytes).startsWith(first);
        assertIsTheSample(Files.write(folder.resolve("nameless"), bytes));
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 6));
        assertThatThrownBy(() -> assertIsTheSample(file)).hasMessageContaining("damaged or cut short");
    }

    @Test
    void aGzipFileOfTwoMembersIsReadWholeOrNotAtAll() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        int firstLength = 0;
        for (String half : LP.split("(?=SUBJECT)")) {
            firstLength = members.size();
            try (OutputStream out = new GZIPOutputStream(members)) {
                out.write(half.getBytes(UTF_8));
            }
        }
        Path file = Files.write(folder.resolve("m.lp.gz"), members.toByteArray());
        assertIsTheSample(file);
        for (int length = firstLength + 1; length < members.size(); length++) {
            Files.write(file, Arrays.copyOf(members.toByteArray(), length));
            assertThatThrownBy(() -> assertIsTheSample(file)).hasMessageContaining("damaged or cut short");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsRead() throws IOException, InterruptedException {
        Path source = folder.resolve("m.lp.gz");
        ModelFiles.write(read("m.lp", LP), source, warnings::add);
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        for (Path sent : List.of(source, folder.resolve("m.lp"))) {
            Process sender = new ProcessBuilder("cp", sent.toString(), pipe.toString()).start();
            assertIsTheSample(pipe);
            assertThat(sender.waitFor()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u200b", "\u2060", "\u00ad"})
    void whatCannotBeSeenIsNoPartOfAName(String unseen) throws IOException {
        assertBothRead(text -> text.replaceFirst("caf", "ca" + unseen + "f").getBytes(UTF_8));
    }

    @Test
    void aDivisionOrAThousandsSpaceInAnLpFileIsNamed() throws IOException {
        read("m.lp", "max x st x/2 + a/b <= 4 end");
        assertThat(warnings).singleElement().asString().contains("'x/2' is a variable of its own");
        assertRefused("m.lp", "max x st\n x <= 1 000\nend")
                .hasMessageContaining("m.lp:2: expected one number, with no space");
    }

    @Test
    void aWronglyNamedFileIsReadByItsContentWithAWarning() throws IOException {
        assertIsTheSample(save("m.mps", LP));
        assertThat(warnings).singleElement().asString().contains("read as CPLEX LP");
    }

    @Test
    void whatIsNoModelIsRefusedWithTheReason() {
        assertRefused("m.lp", " \n").hasMessageEndingWith("m.lp: the file is empty");
        assertRefused("m.txt", "Dear reader").hasMessageContaining("MPS (.mps) or CPLEX LP (.lp)");
        assertRefused("m.lp", "PK\u0003\u0004").hasMessageContaining("zip");
        assertRefused("m.lp", "min \u001b[2J").hasMessageEndingWith(":1: expected text, but found '\\u001b'");
        assertThatThrownBy(() -> assertIsTheSample(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> assertIsTheSample(folder.resolve("absent.lp"))).hasMessageContaining("no such file");
    }

    @Test
    void inputPastALimitIsRefused() {
        String token = "1".repeat(Limits.TOKEN_LENGTH + 1);
        assertRefused("m.lp", "min " + token + " x end").hasMessageContaining("limit of 4096");
        assertRefused("m.mps", "ROWS\n N " + token).hasMessageContaining("limit of 4096");
        assertRefused("m.lp", "min 1e999999999 x end").hasMessageContaining("limit of 10000");
        assertRefused("m.lp", " ".repeat(Limits.LINE_LENGTH + 1)).hasMessageContaining("limit of 32000000");
    }
}
