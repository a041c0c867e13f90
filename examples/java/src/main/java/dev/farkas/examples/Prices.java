package dev.farkas.examples;

import dev.farkas.duality.sensitivity.Range;
import dev.farkas.duality.sensitivity.Sensitivity;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Row;
import dev.farkas.linear.Variable;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;

/** Solves a linear program, and asks what more wood is worth and for how long. */
public final class Prices {
    private Prices() {}

    public static void main(String[] arguments) {
        ModelBuilder model = LinearProgram.builder();
        Variable tables = model.variable("tables");
        Variable chairs = model.variable("chairs");
        Row wood = model.row("wood", tables.times(2).plus(chairs)).atMost(100);
        model.row("hours", tables.plus(chairs)).atMost(80);
        model.maximize(tables.times(30).plus(20, chairs));
        LinearProgram program = model.build();

        Result<LinearCertificate> result = Farkas.solve(program);
        LinearCertificate answer = result.certificate().orElseThrow();
        System.out.println(answer.value(tables) + " tables and " + answer.value(chairs) + " chairs");

        Range range = Sensitivity.of(result).rhsRange(wood.index());
        System.out.println("wood is worth " + answer.dual(wood) + " from " + range.lowest() + " to " + range.highest());
    }
}
