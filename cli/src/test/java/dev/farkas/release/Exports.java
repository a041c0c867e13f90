package dev.farkas.release;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** What a library module exports to everybody, by its descriptor. */
record Exports(String folder, ModuleDescriptor descriptor) {
    static List<Exports> ofAllModules() throws IOException {
        List<Exports> all = new ArrayList<>();
        for (URL url : Collections.list(Exports.class.getClassLoader().getResources("module-info.class"))) {
            try (InputStream stream = url.openStream()) {
                ModuleDescriptor descriptor = ModuleDescriptor.read(stream);
                if (!descriptor.name().startsWith("dev.farkas.")) continue;
                String name = descriptor.name().substring("dev.farkas.".length());
                all.add(new Exports(name.equals("api") ? "solver-api" : name, descriptor));
            }
        }
        return all;
    }

    List<String> packages() {
        return descriptor.exports().stream()
                .filter(exported -> !exported.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
    }

    List<Path> sources(String packageName) throws IOException {
        try (Stream<Path> files =
                Files.list(Baseline.ROOT.resolve(folder + "/src/main/java/" + packageName.replace('.', '/')))) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public String toString() {
        return folder;
    }
}
