package dev.farkas.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the manual's Java against the exported packages, runs it, and follows the manual's links. */
class SnippetsTest {
    /** What a snippet may take as given. */
    private static final String GIVEN = """
            static LinearProgram program;
            static Settings settings = Settings.defaults();
            public static void main(String[] arguments) throws Exception {
                program = ModelFiles.readLinear(Path.of("examples/workshop.lp"), System.err::println);
            """;

    private static final Pattern CLASS = Pattern.compile("public final class (\\w+)");
    private static final Pattern DECLARED = Pattern.compile("(?m)^[\\w<>.,\\[\\] ]+ (\\w+) =");
    private static final Pattern PRINTED = Pattern.compile("println\\(.*; +// (.*)");

    @TempDir
    Path folder;

    @Test
    void everySnippetRunsAndPrintsWhatItsCommentSays() throws IOException, InterruptedException {
        Page.copyExamplesTo(folder);
        StringBuilder main = new StringBuilder(
                "import java.nio.file.*; import java.time.*; import java.util.*; import java.util.stream.*;\n");
        for (Exports module : Exports.ofAllModules()) {
            module.packages().forEach(name -> main.append("import " + name + ".*;\n"));
        }
        main.append("class Snippets {\n" + GIVEN);
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        List<String> expected = new ArrayList<>();
        for (Page page : Page.all()) {
            // A snippet goes on from the one before, unless it declares one of its names again.
            Set<String> inScope = new HashSet<>();
            main.append("{ // " + page + "\n");
            for (String block : page.blocks("java")) {
                Matcher whole = CLASS.matcher(block);
                if (whole.find()) {
                    arguments.add(Files.writeString(folder.resolve(whole.group(1) + ".java"), block)
                            .toString());
                    continue;
                }
                List<String> declared = found(DECLARED, block);
                if (declared.stream().anyMatch(inScope::contains)) {
                    main.append("} {\n");
                    inScope.clear();
                }
                inScope.addAll(declared);
                main.append(block);
                expected.addAll(found(PRINTED, block));
            }
            main.append("}\n");
        }
        arguments.add(Files.writeString(folder.resolve("Snippets.java"), main.append("}}"))
                .toString());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, "Snippets")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed.lines()).containsSubsequence(expected);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Page page : Page.all()) {
            for (String link : found(Pattern.compile("]\\((?!http)([^) ]+)\\)"), page.text())) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
                assertThat(target).as("%s links to %s", page, link).exists();
                if (parts.length == 1) continue;
                assertThat(found(Pattern.compile("(?m)^#+ (.*)"), Files.readString(target)))
                        .as("%s links to %s", page, link)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
