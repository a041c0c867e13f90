import org.jspecify.annotations.NullMarked;

/** Problems, certificates, their checkers, and the contracts of solvers and plug-ins. */
@NullMarked
@SuppressWarnings("module") // siblings are built later
module dev.farkas.api {
    requires transitive org.jspecify;

    exports dev.farkas.game;
    exports dev.farkas.knapsack;
    exports dev.farkas.linear;
    exports dev.farkas.network;
    exports dev.farkas.nlp;
    exports dev.farkas.number;
    exports dev.farkas.picture;
    exports dev.farkas.plugin;
    exports dev.farkas.problem;
    exports dev.farkas.proof;
    exports dev.farkas.solve;
    exports dev.farkas.tour;
    exports dev.farkas.picture.geometry to
            dev.farkas.formats,
            dev.farkas.duality,
            dev.farkas.nonlinear;

    uses dev.farkas.plugin.Part;
}
