package dev.farkas.formats.plugin;

import dev.farkas.formats.text.TextFault;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Catches the class files that a compiler writes, and loads them. Nothing reaches the disk. */
final class CompiledClasses extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, ByteArrayOutputStream> code = new TreeMap<>();

    CompiledClasses(JavaFileManager files) {
        super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/" + code.size() + kind.extension), kind) {
            @Override
            public OutputStream openOutputStream() {
                return code.computeIfAbsent(name, absent -> new ByteArrayOutputStream());
            }
        };
    }

    /** Returns the classes by name, in a loader of their own, with none of their code run yet. */
    List<Class<?>> load() throws TextFault {
        ClassLoader loader = new Loader(code);
        List<Class<?>> classes = new ArrayList<>();
        for (String name : code.keySet()) {
            try {
                classes.add(loader.loadClass(name));
            } catch (ClassNotFoundException | LinkageError | SecurityException broken) {
                throw new TextFault("the class " + name + " cannot be loaded: " + broken);
            }
        }
        return classes;
    }

    /** Prefers its own classes, so that an edited copy of a built-in part is never quietly replaced by the original. */
    private static final class Loader extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> code;

        Loader(Map<String, ByteArrayOutputStream> code) {
            super(CompiledClasses.class.getClassLoader());
            this.code = code;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            ByteArrayOutputStream bytes = code.get(name);
            if (bytes == null) return super.loadClass(name, resolve);
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes.toByteArray(), 0, bytes.size());
        }
    }
}
