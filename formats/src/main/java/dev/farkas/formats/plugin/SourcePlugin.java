package dev.farkas.formats.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.plugin.Part;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one Java file in memory, and finds the parts in it. */
public final class SourcePlugin {
    /** Characters in a source file. Anything larger belongs in a jar. */
    private static final int MOST_CHARACTERS = 10_000_000;

    private SourcePlugin() {}

    /** Returns the source, decoded as every other text is, with each line at its own number. */
    public static String text(Lines lines) throws IOException {
        StringBuilder text = new StringBuilder("\n".repeat((int) Math.min(lines.number() - 1, MOST_CHARACTERS)));
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (text.append(line).append('\n').length() > MOST_CHARACTERS) {
                throw new TextFault("the source is past the limit of " + MOST_CHARACTERS + " characters");
            }
        }
        return text.toString();
    }

    /** Returns the classes of the parts. The runtime must have a compiler. */
    public static List<Class<? extends Part>> load(Path file, String text) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        try (CompiledClasses classes = new CompiledClasses(files)) {
            // With no source path of its own, the compiler would pick up any source that lies on the class path.
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
            StringWriter messages = new StringWriter();
            List<String> options = List.of("-classpath", ClassPath.joined(ClassPath.entries()), "-proc:none", "-g");
            if (!compiler.getTask(messages, classes, null, options, null, List.of(new Source(file, text)))
                    .call()) {
                throw new TextFault(
                        "it does not compile:\n" + messages.toString().stripTrailing());
            }
            return classes.load().stream()
                    .filter(PartClasses::isPart)
                    .<Class<? extends Part>>map(type -> type.asSubclass(Part.class))
                    .toList();
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final Path file;
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), JavaFileObject.Kind.SOURCE);
            this.file = file;
            this.text = text;
        }

        /** Messages then name the file as the user did. */
        @Override
        public String getName() {
            return file.toString();
        }

        /** A copy that was saved under another name still loads, as it would with {@code java File.java}. */
        @Override
        public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
            return kind == JavaFileObject.Kind.SOURCE && !simpleName.endsWith("-info");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
