package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.problem.Problem;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a model in another format, with every number exact.",
        footerHeading = "%nExample:%n",
        footer = "  farkas convert examples/diet.lp diet.mps.gz")
final class ConvertCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "IN", description = "A model of any kind, perhaps compressed.")
    private String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: .mps or .lp, perhaps with .gz or .bz2.")
    private String out = "";

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    ConvertCommand(Environment environment) {
        this.environment = environment;
        this.terminal = environment.terminal();
    }

    @Override
    public Integer call() throws FormatException {
        InAndOut.requireApart(in, out);
        Kinds kinds = plugins.kinds(environment);
        Problem<?> problem = ModelFiles.read(kinds, Path.of(in), reading.over(ReadOptions.defaults()), terminal::warn);
        ModelFiles.write(kinds, problem, Path.of(out), terminal::warn);
        terminal.print("Wrote " + out + " (" + problem + ")");
        return ExitStatus.DONE;
    }
}
