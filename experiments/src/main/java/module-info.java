import org.jspecify.annotations.NullMarked;

/**
 * Instance generators, stress tests, and comparative experiments with their reports. Solvers are found by name only.
 */
@NullMarked
@SuppressWarnings("requires-automatic") // Hipparchus has no module descriptors
module dev.farkas.experiments {
    requires transitive dev.farkas.api;
    requires transitive dev.farkas.formats;
    requires com.fasterxml.jackson.databind;
    requires java.management;
    requires org.apache.commons.csv;
    requires hipparchus.core;
    requires hipparchus.stat;
    requires org.tomlj;

    exports dev.farkas.experiments;
    exports dev.farkas.experiments.generate;
    exports dev.farkas.experiments.progress;
    exports dev.farkas.experiments.report;
    exports dev.farkas.experiments.stress;

    opens dev.farkas.experiments.plan to
            com.fasterxml.jackson.databind;
}
