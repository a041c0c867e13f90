package dev.farkas.cli;

import dev.farkas.duality.polyhedra.Hull;
import dev.farkas.duality.polyhedra.Polyhedron;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.GeneratorFiles;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "vertices",
        description = "List a region's vertices, rays and lines exactly, or find the facets of such a list.",
        footerHeading = "%nExamples:%n",
        footer = {"  farkas vertices examples/workshop.lp workshop.ext", "  farkas vertices workshop.ext facets.lp"})
final class VerticesCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "IN", description = "A model (.ine, .lp or .mps), or generators (.ext).")
    private String in = "";

    @Parameters(index = "1", paramLabel = "OUT", description = "For a model, .ext; for generators, .ine, .lp or .mps.")
    private String out = "";

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    VerticesCommand(Environment environment) {
        this.environment = environment;
        this.terminal = environment.terminal();
    }

    @Override
    public Integer call() throws FormatException {
        if (solving.algorithm().isPresent() || !solving.options().isEmpty()) {
            throw new UsageException("vertices has one algorithm, which has no options");
        }
        InAndOut.requireApart(in, out);
        Settings settings = solving.settings(environment);
        boolean fromGenerators = GeneratorFiles.holdsGenerators(Path.of(in));
        // Checked first, since the enumeration may take long.
        if (fromGenerators == GeneratorFiles.hasItsExtension(Path.of(out))) {
            throw new UsageException(
                    fromGenerators
                            ? "facets are written as a model, so OUT must end in .ine, .lp or .mps"
                            : "vertices are written as generators, so OUT must end in .ext");
        }
        if (fromGenerators) {
            writeFacets(settings);
        } else {
            writeGenerators(settings);
        }
        return ExitStatus.DONE;
    }

    private void writeGenerators(Settings settings) throws FormatException {
        LinearProgram program = reading.linear(in, terminal);
        Polyhedron region = Polyhedron.of(program, settings);
        GeneratorFiles.write(region.generators(), Path.of(out), terminal::warn);
        terminal.print("Wrote " + out + " (" + region.generators() + ")");
        terminal.print("Region", region.isEmpty() ? "empty" : shape(region));
    }

    private static String shape(Polyhedron region) {
        String dimension = "dimension " + region.dimension();
        if (region.isBounded()) return dimension + ", bounded";
        if (!region.isPointed()) return dimension + ", not pointed";
        return dimension + ", pointed, with " + counted(region.unboundedEdgeCount(), "unbounded edge");
    }

    private void writeFacets(Settings settings) throws FormatException {
        Generators generators = GeneratorFiles.read(Path.of(in), terminal::warn);
        LinearProgram hull = Hull.of(generators, settings);
        ModelFiles.write(hull, Path.of(out), terminal::warn);
        long equations = IntStream.range(0, hull.rowCount())
                .filter(hull.rowLower()::isFinite)
                .count();
        long facets = hull.rowCount() - equations;
        String counts = counted(facets, "facet") + ", " + counted(equations, "equation");
        terminal.print("Wrote " + out + " (" + (generators.vertices().isEmpty() ? "empty" : counts) + ")");
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
