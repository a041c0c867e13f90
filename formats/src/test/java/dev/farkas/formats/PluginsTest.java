package dev.farkas.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public, so that plug-ins can implement the kinds of part that it declares. */
public class PluginsTest {
    /** A kind of part. */
    public interface Rule extends Part {}

    /** Another kind of part. */
    public interface Cut extends Part {}

    private static final String IMPORTS = "import dev.farkas.formats.PluginsTest.*;\n";

    private static final String TWO_RULES = """
            public class Mine implements Rule {
                public String name() { return "mine"; }
                public static class Nested extends Base { public String name() { return "nested"; } }
                abstract static class Base implements Rule {}
                private record Helper(String name) implements Rule {}
                Rule anonymous = new Rule() { public String name() { return "anonymous"; } };
            }
            """;

    @TempDir
    private Path folder;

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("Mine.java"), IMPORTS + text);
    }

    private Path jar(String text, String services) throws IOException {
        Path classes = folder.resolve("classes");
        run("javac", "-cp", System.getProperty("java.class.path"), "-d", "" + classes, "" + source(text));
        if (!services.isEmpty()) {
            Path listing = Files.createDirectories(classes.resolve("META-INF/services"));
            Files.writeString(listing.resolve(Part.class.getName()), services);
        }
        Path jar = folder.resolve("my rules.jar");
        run("jar", "cf", "" + jar, "-C", "" + classes, ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static List<String> rulesIn(Path file) throws FormatException {
        return Plugins.load(Registry.standard(), file).names(Rule.class);
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> rulesIn(file))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aSourceFileGivesItsConcretePartsAndLeavesNoFileBehind() throws IOException {
        assertThat(rulesIn(source(TWO_RULES))).containsExactly("mine", "nested");
        assertThat(folder.toFile().list()).containsExactly("Mine.java");
    }

    @Test
    void eachSolveGetsANewInstance() throws IOException {
        Registry registry = Plugins.load(Registry.standard(), source(TWO_RULES));
        Supplier<Rule> factory = registry.find(Rule.class, "mine").orElseThrow();
        assertThat(factory.get()).isNotSameAs(factory.get());
    }

    @Test
    void theFileMayHaveAnyNameAPackageAndAnyCommonEncoding() throws IOException {
        String text = "package my.rules;\r\n" + IMPORTS + TWO_RULES.replace("nested", "chv\u00e1tal");
        Path marked = Files.writeString(folder.resolve("Mine (copy).java"), "\ufeff" + text);
        assertThat(rulesIn(marked)).containsExactly("chv\u00e1tal", "mine");
        assertThat(rulesIn(Files.writeString(marked, text, UTF_16))).containsExactly("chv\u00e1tal", "mine");
    }

    @Test
    void aCompileErrorIsTheCompilersOwnMessage() throws IOException {
        Path file = Files.writeString(folder.resolve("Bad.java"), "\n\nclass Bad {\n    int x = y;\n}\n");
        assertRefused(
                file,
                String.join(
                        System.lineSeparator(),
                        file + ":4: error: cannot find symbol",
                        "    int x = y;",
                        "            ^"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    class Mine {}                                              | there is no part in it
                    record Mine(String name) implements Rule {}                | needs a constructor with no arguments
                    class Mine { class In implements Rule { NAME } }           | so it must be static
                    class Mine implements Rule { int x = 1 / 0; NAME }         | threw java.lang.ArithmeticException
                    class Mine implements Rule { int x = 1 / 0; NAME }         | (Mine.java:2)
                    class Mine implements Rule { static int x = 1 / 0; NAME }  | set up: java.lang.ArithmeticException
                    class A implements Rule { NAME } class B extends A {}      | the name 'x' of B is taken by A
                    class A implements Rule { public String name() { return null; } }  | A cannot be named ''
                    class A implements Rule { public String name() { return "a b"; } } | A cannot be named 'a b'
                    """)
    void aFaultyPartIsRefusedWithItsCause(String text, String cause) throws IOException {
        assertRefused(source(text.replace("NAME", "public String name() { return \"x\"; }")), cause);
    }

    @Test
    void aNameIsTakenOnlyWithinItsKind() throws IOException {
        Path file = source(TWO_RULES);
        Cut cut = () -> "mine";
        Rule rule = () -> "mine";
        assertThat(Plugins.load(Registry.standard().with(() -> cut), file).names(Rule.class))
                .contains("mine");
        assertThatThrownBy(() -> Plugins.load(Registry.standard().with(() -> rule), file))
                .hasMessageContaining("the name 'mine' of Mine is taken");
    }

    @Test
    void aJarGivesThePartsThatItLists() throws IOException {
        assertThat(rulesIn(jar(TWO_RULES, "# the good one\r\nMine$Nested \r\n\r\n")))
                .containsExactly("nested");
    }

    @Test
    void aJarWithNoListGivesItsPublicParts() throws IOException {
        String hidden = "class Hidden extends Mine { public String name() { return \"hidden\"; } }";
        assertThat(rulesIn(jar(TWO_RULES + hidden, ""))).containsExactly("mine", "nested");
    }

    @Test
    void aJarThatListsWhatItLacksIsRefused() throws IOException {
        assertRefused(jar(TWO_RULES, "Yours"), "the class Yours is not in the jar");
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        assertRefused(folder.resolve("Absent.java"), "there is no such file");
        assertRefused(folder, "this is a folder");
        assertRefused(Files.writeString(folder.resolve("Empty.java"), ""), "the file is empty");
        assertRefused(Files.writeString(folder.resolve("text.jar"), "text"), "this is not a jar");
        assertRefused(Files.writeString(folder.resolve("Mine.class"), "text"), "must be a .java file or a .jar");
    }

    @Test
    void aRuntimeWithNoCompilerSaysSo() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process bare = new ProcessBuilder(
                        java,
                        "--limit-modules",
                        "java.base",
                        "-cp",
                        classPath,
                        Load.class.getName(),
                        "" + source(TWO_RULES))
                .redirectErrorStream(true)
                .start();
        assertThat(new String(bare.getInputStream().readAllBytes(), UTF_8))
                .contains("this Java runtime has no compiler");
        assertThat(bare.waitFor()).isNotZero();
    }

    /** Loads a plug-in in a JVM of its own. */
    static final class Load {
        private Load() {}

        public static void main(String[] arguments) throws FormatException {
            Plugins.load(Registry.standard(), Path.of(arguments[0]));
        }
    }
}
