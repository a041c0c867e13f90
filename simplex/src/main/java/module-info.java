import org.jspecify.annotations.NullMarked;

/** The simplex methods, the contracts of their parts, and presolve. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"}) // EJML has no module descriptors; siblings are built later
module dev.farkas.simplex {
    requires transitive dev.farkas.api;
    requires ejml.core;
    requires ejml.ddense;
    requires ejml.dsparse;
    requires org.slf4j;

    exports dev.farkas.simplex;
    exports dev.farkas.simplex.part;
    exports dev.farkas.simplex.textbook;
    exports dev.farkas.simplex.algebra to
            dev.farkas.duality;
    exports dev.farkas.simplex.analysis to
            dev.farkas.duality;
    exports dev.farkas.simplex.engine to
            dev.farkas.integer;
    exports dev.farkas.simplex.form to
            dev.farkas.integer,
            dev.farkas.nonlinear;
    exports dev.farkas.simplex.oversight to
            dev.farkas.integer;
    exports dev.farkas.simplex.presolve to
            dev.farkas.integer,
            dev.farkas.nonlinear;
    exports dev.farkas.simplex.solver to
            dev.farkas.integer,
            dev.farkas.nonlinear;

    provides dev.farkas.plugin.Part with
            dev.farkas.simplex.factorisation.DenseLu,
            dev.farkas.simplex.factorisation.ForrestTomlin,
            dev.farkas.simplex.factorisation.ProductForm,
            dev.farkas.simplex.factorisation.SparseLu,
            dev.farkas.simplex.pricing.DualBland,
            dev.farkas.simplex.pricing.DualDantzig,
            dev.farkas.simplex.pricing.DualDevex,
            dev.farkas.simplex.pricing.DualSteepestEdge,
            dev.farkas.simplex.pricing.GreatestImprovement,
            dev.farkas.simplex.pricing.PartialPricing,
            dev.farkas.simplex.pricing.PrimalBland,
            dev.farkas.simplex.pricing.PrimalDantzig,
            dev.farkas.simplex.pricing.PrimalDevex,
            dev.farkas.simplex.pricing.PrimalSteepestEdge,
            dev.farkas.simplex.pricing.RandomPricing,
            dev.farkas.simplex.ratiotest.BoundFlippingRatioTest,
            dev.farkas.simplex.ratiotest.HarrisRatioTest,
            dev.farkas.simplex.ratiotest.LexicographicRatioTest,
            dev.farkas.simplex.ratiotest.LongStepRatioTest,
            dev.farkas.simplex.ratiotest.TextbookRatioTest,
            dev.farkas.simplex.solver.DualSolver,
            dev.farkas.simplex.solver.RevisedSolver,
            dev.farkas.simplex.solver.TableauSolver;
}
