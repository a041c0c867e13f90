package dev.farkas.examples;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Term;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import java.util.Locale;

/** Finds the can that holds a litre with the least tin. Its height is its diameter. */
public final class Can {
    private Can() {}

    public static void main(String[] arguments) {
        NonlinearProgram.Builder model = NonlinearProgram.builder();
        Term radius = model.variable("radius", 1, 50, 10);
        Term height = model.variable("height", 1, 50, 10);
        model.equalTo("volume", radius.square().times(height).times(Math.PI), 1000);
        model.minimize(radius.times(radius.plus(height)).times(2 * Math.PI));

        Result<NonlinearCertificate> result = Farkas.solve(model.build());
        RealVector values =
                result.certificate().flatMap(NonlinearCertificate::values).orElseThrow();
        System.out.printf(Locale.ROOT, "%s: radius %.2f, height %.2f%n", result.status(), values.get(0), values.get(1));
    }
}
