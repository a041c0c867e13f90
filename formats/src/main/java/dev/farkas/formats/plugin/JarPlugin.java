package dev.farkas.formats.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.formats.text.TextFault;
import dev.farkas.plugin.Part;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Finds the parts in a jar. Its class loader stays open, since a part may load more classes in any later solve. */
public final class JarPlugin {
    private static final String SERVICES = "META-INF/services/" + Part.class.getName();
    private static final String CLASS = ".class";

    private JarPlugin() {}

    /** Returns the classes of the parts. */
    public static List<Class<? extends Part>> load(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            ClassLoader loader = new URLClassLoader(new URL[] {file.toUri().toURL()}, JarPlugin.class.getClassLoader());
            JarEntry services = jar.getJarEntry(SERVICES);
            return services == null
                    ? scan(jar, loader)
                    : listed(new String(jar.getInputStream(services).readAllBytes(), UTF_8), loader);
        } catch (ZipException damaged) {
            throw new TextFault("this is not a jar, or it is damaged: " + damaged.getMessage());
        }
    }

    private static List<Class<? extends Part>> listed(String services, ClassLoader loader) throws TextFault {
        List<Class<? extends Part>> parts = new ArrayList<>();
        List<String> names = services.replace("\ufeff", "")
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        for (String name : names) {
            Class<?> type = find(name, loader);
            if (!PartClasses.isPart(type)) throw new TextFault(SERVICES + " lists " + name + ", which is not a part");
            if (isOwn(type, loader)) parts.add(type.asSubclass(Part.class));
        }
        return parts;
    }

    /** A library in the jar may have classes that cannot be loaded. That matters only if no part turns up. */
    private static List<Class<? extends Part>> scan(JarFile jar, ClassLoader loader) throws TextFault {
        List<Class<? extends Part>> parts = new ArrayList<>();
        @Nullable TextFault unloadable = null;
        for (String entry : jar.stream().map(JarEntry::getName).sorted().toList()) {
            // No class name has a hyphen, so this passes over module-info and all of META-INF.
            if (!entry.endsWith(CLASS) || entry.contains("-")) continue;
            try {
                Class<?> type =
                        find(entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'), loader);
                if (Modifier.isPublic(type.getModifiers()) && PartClasses.isPart(type) && isOwn(type, loader)) {
                    parts.add(type.asSubclass(Part.class));
                }
            } catch (TextFault fault) {
                if (unloadable == null) unloadable = fault;
            }
        }
        if (parts.isEmpty() && unloadable != null) throw unloadable;
        return parts;
    }

    /** A jar that bundles Farkas has the built-in parts too. Those resolve to Farkas's own classes. */
    private static boolean isOwn(Class<?> type, ClassLoader loader) {
        return loader.equals(type.getClassLoader());
    }

    private static Class<?> find(String name, ClassLoader loader) throws TextFault {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException missing) {
            throw new TextFault("the class " + name + " is not in the jar");
        } catch (LinkageError broken) {
            throw new TextFault("the class " + name + " cannot be loaded: " + broken);
        }
    }
}
