import org.jspecify.annotations.NullMarked;

/** Descent, Newton, reduced-space, Lagrangian and interior-point methods. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML has no module descriptors
module dev.farkas.nonlinear {
    requires transitive dev.farkas.api;
    requires dev.farkas.simplex;
    requires ejml.core;
    requires ejml.ddense;

    exports dev.farkas.nonlinear;
    exports dev.farkas.nonlinear.inspection;

    provides dev.farkas.plugin.Part with
            dev.farkas.nonlinear.barrier.InteriorPoint,
            dev.farkas.nonlinear.barrier.LinearInteriorPoint,
            dev.farkas.nonlinear.descent.AugmentedLagrangian,
            dev.farkas.nonlinear.descent.ReducedSpace,
            dev.farkas.nonlinear.descent.Unconstrained.Lbfgs,
            dev.farkas.nonlinear.descent.Unconstrained.NewtonMethod,
            dev.farkas.nonlinear.descent.Unconstrained.SteepestDescent,
            dev.farkas.nonlinear.search.Armijo,
            dev.farkas.nonlinear.search.Exact,
            dev.farkas.nonlinear.search.StrongWolfe;
}
