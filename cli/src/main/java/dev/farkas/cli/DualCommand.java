package dev.farkas.cli;

import dev.farkas.duality.dual.Dual;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "dual",
        description = "Write the dual of a linear program, with names that point back to it.",
        footerHeading = "%nExample:%n",
        footer = "  farkas dual examples/diet.lp prices.lp")
final class DualCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private InAndOut files = new InAndOut();

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    DualCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FormatException {
        LinearProgram primal = reading.linear(files.in(), terminal);
        files.write(Dual.of(primal).program(), terminal);
        return ExitStatus.DONE;
    }
}
