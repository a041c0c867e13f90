package dev.farkas.experiments.generate;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;

/**
 * The Klee–Minty cube: maximise Σ 2ⁿ⁻ʲ xⱼ subject to xᵢ + Σ 2ⁱ⁻ʲ⁺¹ xⱼ ≤ 5ⁱ, summed over j below i. From the origin,
 * Dantzig's rule takes 2ⁿ − 1 pivots to the optimum xₙ = 5ⁿ, which is one pivot away.
 */
final class KleeMinty {
    /** 5²⁸ is the last power below 1e20, which many solvers read as infinity. */
    static final Parameter DIMENSION = new Parameter("dimension", "variables, and rows", 8, 1, 28);

    private KleeMinty() {}

    static Instance generate(BulkBuilder model, Sizes sizes) {
        int dimension = sizes.get(DIMENSION);
        model.setSense(Sense.MAXIMIZE);
        Rational side = Rational.ONE;
        RealVector.Builder point = RealVector.builder();
        RealVector.Builder duals = RealVector.builder();
        for (int i = 0; i < dimension; i++) {
            side = side.multiply(Rational.of(5));
            model.setCost(model.addVariable("x" + (i + 1)), 1 << (dimension - 1 - i));
            model.setRowUpper(model.addRow("r" + (i + 1)), side);
            for (int j = 0; j < i; j++) model.addEntry(i, j, 2 << (i - j));
            model.addEntry(i, i, 1);
            boolean last = i == dimension - 1;
            point.add(last ? side : Rational.ZERO);
            duals.add(last ? Rational.ONE : Rational.ZERO);
        }
        return new Instance(model.build(), new LinearCertificate.Optimal(point.build(), duals.build()), side);
    }
}
