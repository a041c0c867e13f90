package dev.farkas.cli;

import dev.farkas.plugin.Registry;
import dev.farkas.solve.Cancellation;
import java.util.function.Supplier;

/**
 * All that a command needs from its process, so that commands can also run inside a test.
 *
 * @param terminal where it prints
 * @param registry asked for only by commands that use solvers, so that the others load none
 * @param cancellation thrown by Ctrl-C
 */
record Environment(Terminal terminal, Supplier<Registry> registry, Cancellation cancellation) {}
