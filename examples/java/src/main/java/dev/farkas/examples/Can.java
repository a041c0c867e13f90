package dev.farkas.examples;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.NonlinearVariable;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import java.util.Locale;

/** Finds the can that holds a litre with the least tin. Its height is its diameter. */
public final class Can {
    private Can() {}

    public static void main(String[] arguments) {
        NonlinearProgram.Builder model = NonlinearProgram.builder();
        NonlinearVariable radius = model.variable("radius").between(1, 50).startingAt(10);
        NonlinearVariable height = model.variable("height").between(1, 50).startingAt(10);
        model.row("volume", radius.square().times(height).times(Math.PI)).equalTo(1000);
        model.minimize(radius.times(radius.plus(height)).times(2 * Math.PI));

        Result<NonlinearCertificate> result = Farkas.solve(model.build());
        NonlinearCertificate best = result.certificate().orElseThrow();
        System.out.printf(
                Locale.ROOT, "%s: radius %.2f, height %.2f%n", result.status(), best.value(radius), best.value(height));
    }
}
