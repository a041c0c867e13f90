import org.jspecify.annotations.NullMarked;

/** Integer programs: branch-and-bound, cutting planes and branch-and-cut, and the contracts of their parts. */
@NullMarked
module dev.farkas.integer {
    requires transitive dev.farkas.simplex;

    provides dev.farkas.plugin.Part with
            dev.farkas.integer.gomory.GomorySolver;
}
