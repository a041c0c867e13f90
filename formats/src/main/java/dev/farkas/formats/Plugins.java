package dev.farkas.formats;

import dev.farkas.formats.plugin.JarPlugin;
import dev.farkas.formats.plugin.PartClasses;
import dev.farkas.formats.plugin.SourcePlugin;
import dev.farkas.formats.text.TextFault;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Loads a user's parts from a file. A plug-in is code, and runs with all the rights of the program that loads it. */
public final class Plugins {
    private Plugins() {}

    /**
     * Returns a copy of a registry with the parts of one file added.
     *
     * <ul>
     *   <li>A {@code .java} file is compiled in memory, against Farkas's own classes. Every named, concrete
     *       {@link Part} class in it is added, unless it is private.
     *   <li>A {@code .jar} adds the classes that its {@code META-INF/services/dev.farkas.plugin.Part} lists or, with no
     *       such file, its public, concrete {@link Part} classes.
     * </ul>
     *
     * @throws FormatException if the file cannot be read or compiled, holds no part, or holds one that cannot be
     *     created with no arguments or whose name is taken by a part of its kind
     */
    public static Registry load(Registry registry, Path file) throws FormatException {
        try {
            return PartClasses.register(registry, classesIn(file));
        } catch (FormatException located) {
            throw located;
        } catch (IOException failure) {
            throw new FormatException(file, 0, String.valueOf(failure.getMessage()), failure);
        }
    }

    private static List<Class<? extends Part>> classesIn(Path file) throws IOException {
        if (!Files.exists(file)) throw new TextFault("there is no such file");
        if (Files.isDirectory(file)) throw new TextFault("this is a folder, not a file");
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".jar")) return JarPlugin.load(file);
        if (!name.endsWith(".java")) throw new TextFault("a plug-in must be a .java file or a .jar");
        // Asked before any class of the compiler's interface is named, since a cut-down runtime lacks those too.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new TextFault("this Java runtime has no compiler; run Farkas on a JDK, or give the plug-in as a jar");
        }
        return SourcePlugin.load(
                file, TextFiles.read(file, encoding -> {}, (lines, notes) -> SourcePlugin.text(lines)));
    }
}
