package dev.farkas.formats.plugin;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Where this process has Farkas and its libraries from, for a compiler or another JVM to find them too. */
public final class ClassPath {
    private ClassPath() {}

    /** Returns jars and folders, with those of the module path as plain ones. */
    public static List<Path> entries() {
        return entriesOf(ClassPath.class.getClassLoader());
    }

    /** A host such as {@code mvn exec:java} has only itself on the class path, and Farkas in a loader of its own. */
    static List<Path> entriesOf(ClassLoader innermost) {
        Set<Path> entries = new LinkedHashSet<>();
        for (ClassLoader loader = innermost; loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader listed) entries.addAll(filesOf(listed));
        }
        ModuleLayer.boot().configuration().modules().stream()
                .flatMap(module -> module.reference().location().stream())
                .filter(location -> "file".equals(location.getScheme()))
                .map(Path::of)
                .sorted()
                .forEach(entries::add);
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) entries.add(Path.of(entry).toAbsolutePath());
        }
        return List.copyOf(entries);
    }

    private static List<Path> filesOf(URLClassLoader loader) {
        List<Path> files = new ArrayList<>();
        for (URL url : loader.getURLs()) {
            if (!url.getProtocol().equals("file")) continue;
            try {
                files.add(Path.of(url.toURI()));
            } catch (URISyntaxException | IllegalArgumentException unescaped) {
                files.add(new File(url.getPath()).toPath());
            }
        }
        return files;
    }

    /** Returns entries as the value of {@code -classpath}. */
    public static String joined(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
