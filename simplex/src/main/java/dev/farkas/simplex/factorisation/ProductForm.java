package dev.farkas.simplex.factorisation;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.WorkVector;

/** The same first factors as {@link ForrestTomlin}, so that a comparison of the two measures the update alone. */
public final class ProductForm extends EtaUpdated {
    private final ForrestTomlin base = new ForrestTomlin();

    @Override
    public String name() {
        return "product-form";
    }

    @Override
    public String description() {
        return "sparse LU by Markowitz's rule, with an eta matrix for each update";
    }

    @Override
    void factoriseBase(BasisMatrix basis) {
        base.factorise(basis);
    }

    @Override
    void solveBase(WorkVector vector) {
        base.solve(vector);
    }

    @Override
    void solveBaseTransposed(WorkVector vector) {
        base.solveTransposed(vector);
    }

    @Override
    long baseNonZeros() {
        return base.nonZeros();
    }
}
