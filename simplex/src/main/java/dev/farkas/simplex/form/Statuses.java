package dev.farkas.simplex.form;

import dev.farkas.linear.LinearProgram;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Converts between a user's {@link Basis} and one array that has the variables and then the rows. */
public final class Statuses {
    private Statuses() {}

    public static Status[] of(Basis basis) {
        return Stream.concat(basis.variables().stream(), basis.rows().stream()).toArray(Status[]::new);
    }

    public static Basis toBasis(LinearProgram program, Status[] status) {
        List<Status> all = Arrays.asList(status);
        int variables = program.variableCount();
        return new Basis(program, all.subList(0, variables), all.subList(variables, status.length));
    }
}
