import org.jspecify.annotations.NullMarked;

/** Why an answer holds, and how far it can be pushed. */
@NullMarked
module dev.farkas.duality {
    requires transitive dev.farkas.simplex;

    exports dev.farkas.duality;
    exports dev.farkas.duality.conflict;
    exports dev.farkas.duality.dual;
    exports dev.farkas.duality.plot;
    exports dev.farkas.duality.polyhedra;
    exports dev.farkas.duality.robust;
    exports dev.farkas.duality.sensitivity;

    provides dev.farkas.plugin.Part with
            dev.farkas.duality.elimination.FourierMotzkin,
            dev.farkas.duality.game.Minimax;
}
