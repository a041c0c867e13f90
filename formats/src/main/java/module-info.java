import org.jspecify.annotations.NullMarked;

/** Files to problems and back, and certificate files. */
@NullMarked
@SuppressWarnings("module") // experiments is built later
module dev.farkas.formats {
    requires transitive dev.farkas.api;
    requires com.fasterxml.jackson.core;
    requires java.compiler;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;

    exports dev.farkas.formats;
    exports dev.farkas.formats.kind;
    exports dev.farkas.formats.plugin to
            dev.farkas.experiments;
    exports dev.farkas.formats.text to
            dev.farkas.experiments;

    uses dev.farkas.plugin.Part;

    provides dev.farkas.plugin.Part with
            dev.farkas.formats.builtin.GameKind,
            dev.farkas.formats.builtin.KnapsackKind,
            dev.farkas.formats.builtin.LinearKind,
            dev.farkas.formats.network.AssignmentKind,
            dev.farkas.formats.network.MatchingKind,
            dev.farkas.formats.network.MaxFlowKind,
            dev.farkas.formats.network.MinCostFlowKind,
            dev.farkas.formats.network.PathKind,
            dev.farkas.formats.nl.NonlinearKind,
            dev.farkas.formats.tsplib.TourKind;
}
