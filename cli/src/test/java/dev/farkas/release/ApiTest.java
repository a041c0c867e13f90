package dev.farkas.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApiTest {
    static List<Exports> modules() throws IOException {
        return Exports.ofAllModules();
    }

    @Test
    void allLibraryModulesAreWatched() throws IOException {
        new Baseline("modules")
                .assertKeptBy(modules().stream()
                        .map(module -> module.descriptor().name())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("modules")
    void whatWasPromisedIsStillExported(Exports module) throws IOException, ReflectiveOperationException {
        Signatures signatures = new Signatures();
        for (String packageName : module.packages()) {
            for (Path source : module.sources(packageName)) {
                String name = source.getFileName().toString().replace(".java", "");
                if (!name.equals("package-info")) signatures.describe(Class.forName(packageName + "." + name));
            }
        }
        Baseline baseline = new Baseline(module.folder());
        assertThat(signatures.lines())
                .filteredOn(line -> line.contains(Signatures.DUTY) && !baseline.has(line))
                .as("a new method of a promised interface needs a default")
                .noneMatch(line -> baseline.has(line.substring(0, line.indexOf(Signatures.DUTY))));
        baseline.assertKeptBy(signatures.lines());
    }

    @ParameterizedTest
    @MethodSource("modules")
    void theJavadocLeavesOutWhatOnlyOtherModulesSee(Exports module) throws IOException {
        String excluded = Files.readString(Baseline.ROOT.resolve("pom.xml"))
                .replaceFirst("(?s).*<excludePackageNames>(.*)</excludePackageNames>.*", "$1");
        for (ModuleDescriptor.Exports exported : module.descriptor().exports()) {
            assertThat(List.of(excluded.split(",")).contains(exported.source()))
                    .as(exported.source())
                    .isEqualTo(exported.isQualified());
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void allThatIsExportedHasJavadoc(Exports module) throws IOException {
        List<Path> sources = new ArrayList<>();
        List<String> bare = new ArrayList<>();
        for (String packageName : module.packages()) {
            List<Path> own = module.sources(packageName);
            if (own.stream().noneMatch(file -> file.endsWith("package-info.java"))) bare.add(packageName);
            sources.addAll(own);
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    findBare(Trees.instance(task), new TreePath(new TreePath(unit), type), bare);
                }
            }
        }
        assertThat(bare).isEmpty();
    }

    /** A method that overrides another inherits its comment. */
    private static void findBare(Trees trees, TreePath path, List<String> bare) {
        Tree owner = path.getParentPath().getLeaf();
        ModifiersTree modifiers;
        CharSequence name;
        if (path.getLeaf() instanceof ClassTree type) {
            modifiers = type.getModifiers();
            name = type.getSimpleName();
        } else if (path.getLeaf() instanceof MethodTree method) {
            modifiers = method.getModifiers();
            name = method.getName();
        } else if (path.getLeaf() instanceof VariableTree field) {
            modifiers = field.getModifiers();
            name = field.getName();
        } else {
            return;
        }
        boolean visible = modifiers.getFlags().contains(Modifier.PUBLIC)
                || (owner.getKind() == Tree.Kind.INTERFACE
                        && !modifiers.getFlags().contains(Modifier.PRIVATE));
        if (!visible || modifiers.toString().contains("@Override")) return;
        if (trees.getDocComment(path) == null) {
            bare.add((owner instanceof ClassTree type ? type.getSimpleName() + "." : "") + name);
        }
        if (path.getLeaf() instanceof ClassTree type) {
            for (Tree member : type.getMembers()) findBare(trees, new TreePath(path, member), bare);
        }
    }
}
