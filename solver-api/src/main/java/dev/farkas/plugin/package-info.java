/** Parts, the registry that finds them by name, and their options. */
package dev.farkas.plugin;
