package dev.farkas.duality.sensitivity;

import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.simplex.Basis;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Gathers changes to a solved program, and then says what becomes of its optimal basis. */
public final class WhatIf {
    private final LinearProgram program;
    private final Basis basis;
    private final Settings settings;
    private final IntUnaryOperator activeSide;
    private final BulkBuilder model;

    /** What the changes did. */
    public static final class Outcome {
        private final LinearProgram program;
        private final boolean basisSurvives;
        private final Result<LinearCertificate> result;

        private Outcome(LinearProgram program, boolean basisSurvives, Result<LinearCertificate> result) {
            this.program = program;
            this.basisSurvives = basisSurvives;
            this.result = result;
        }

        /** Returns the changed program. */
        public LinearProgram program() {
            return program;
        }

        /** Tells whether the old basis is still optimal, with any new row slack and any new variable at a bound. */
        public boolean basisSurvives() {
            return basisSurvives;
        }

        /**
         * Returns the checked answer to the changed program. Its algorithm and iterations are those of the warm solve.
         */
        public Result<LinearCertificate> result() {
            return result;
        }
    }

    WhatIf(LinearProgram program, Basis basis, Settings settings, IntUnaryOperator activeSide) {
        this.program = program;
        this.basis = basis;
        this.settings = settings;
        this.activeSide = activeSide;
        model = program.toBuilder();
    }

    /** Changes a variable's cost. */
    public WhatIf cost(int variable, Rational value) {
        model.setCost(variable, value);
        return this;
    }

    /** Changes a row's {@linkplain Sensitivity#rhs right-hand side}; for an equation, both sides. */
    public WhatIf rhs(int row, Rational value) {
        boolean equation = new Items(program).isFixed(program.variableCount() + row);
        for (int side : equation ? List.of(-1, 1) : List.of(activeSide.applyAsInt(row))) {
            Items.setBound(model, true, row, side, value);
        }
        return this;
    }

    /** Changes one entry of the matrix. */
    public WhatIf entry(int row, int variable, Rational value) {
        model.addEntry(row, variable, value.subtract(model.build().entry(row, variable)));
        return this;
    }

    /** Returns the changed program so far, in which to add rows or variables, or to change anything else. */
    public BulkBuilder model() {
        return model;
    }

    /** Tests the basis on the program with these changes, and solves that from there. */
    public Outcome solve() {
        return solve(model.build());
    }

    /**
     * Tests the basis on any other program, matched by name, and solves that from there: by the primal method if the
     * basis is still primal feasible, and else by the dual. Options that only the other method takes are a usage error.
     */
    public Outcome solve(LinearProgram changed) {
        Solves.requireContinuous(changed);
        Solves solves = new Solves(settings);
        Basis start = basis.adaptedTo(changed);
        SolvedBasis solved = new SolvedBasis(changed, start, solves.precision(), solves.budget());
        int variables = changed.variableCount();
        boolean regular = IntStream.range(0, solved.items.count())
                .allMatch(item -> solved.isBasic(item)
                        == ((item < variables
                                        ? start.variables().get(item)
                                        : start.rows().get(item - variables))
                                == Basis.Status.BASIC));
        boolean feasible = solved.isPrimalFeasible();
        Result<LinearCertificate> result = solves.solve(
                changed, own -> own.withAlgorithm(feasible ? "revised" : "dual").withStart(start));
        return new Outcome(changed, regular && feasible && solved.isDualFeasible(), result);
    }
}
