import org.jspecify.annotations.NullMarked;

/** Instance generators, and stress tests of solvers and their parts. Solvers are found by name only. */
@NullMarked
module dev.farkas.experiments {
    requires transitive dev.farkas.api;
    requires dev.farkas.formats;

    exports dev.farkas.experiments.generate;
    exports dev.farkas.experiments.stress;
}
