package dev.farkas.formats.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
    @Test
    void theJarsOfAHostsOwnLoaderComeFirst(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("my libraries").resolve("farkas.jar");
        try (URLClassLoader host = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            assertThat(ClassPath.entriesOf(host)).startsWith(jar).containsAll(ClassPath.entries());
        }
    }
}
