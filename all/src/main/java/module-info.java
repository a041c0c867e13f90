/** Every solver, the file formats and the experiments. */
module dev.farkas {
    requires transitive dev.farkas.duality;
    requires transitive dev.farkas.experiments;
    requires transitive dev.farkas.formats;
    requires transitive dev.farkas.graph;
    requires transitive dev.farkas.integer;
    requires transitive dev.farkas.nonlinear;
    requires transitive dev.farkas.simplex;
}
