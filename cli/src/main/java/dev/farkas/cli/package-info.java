/**
 * The farkas command. It parses arguments, calls the library and prints; nothing here is for other programs to call.
 */
@NullMarked
package dev.farkas.cli;

import org.jspecify.annotations.NullMarked;
