package dev.farkas.benchmarks.seams;

import dev.farkas.plugin.Part;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/**
 * Loads a built-in part's package a second time, in a class loader of its own as a plug-in is. The copy has the same
 * byte code, so any difference in speed is the seam's; but to the JVM it is an unrelated class.
 */
final class PluginCopy extends ClassLoader {
    private final String prefix;

    private PluginCopy(Class<?> original) {
        super(original.getClassLoader());
        prefix = original.getPackageName() + ".";
    }

    /** Returns a factory of copies of a part. */
    static <P extends Part> Supplier<P> of(Class<P> kind, P original) throws ReflectiveOperationException {
        Class<?> copy = new PluginCopy(original.getClass())
                .loadClass(original.getClass().getName());
        Constructor<? extends P> constructor = copy.asSubclass(kind).getConstructor();
        return () -> {
            try {
                return constructor.newInstance();
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException("the copy of " + original.name() + " cannot be created", failure);
            }
        };
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(prefix)) return super.loadClass(name, resolve);
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) return loaded;
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) throw new ClassNotFoundException(name);
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
    }
}
