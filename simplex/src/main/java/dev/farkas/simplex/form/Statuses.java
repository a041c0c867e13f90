package dev.farkas.simplex.form;

import dev.farkas.linear.LinearProgram;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Statuses as a solver keeps them: in one array, which has the variables and then the rows. */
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

    /** Returns the status at the same end if the factor is positive, and at the opposite end if it is negative. */
    public static Status mapped(Status status, double factor) {
        if (factor > 0 || status == Status.BASIC || status == Status.FREE) return status;
        return status == Status.AT_LOWER ? Status.AT_UPPER : Status.AT_LOWER;
    }

    /** Returns the side of an equation, or of a fixed variable, that a dual of this sign belongs to. */
    public static Status sideOf(double dual) {
        return dual < 0 ? Status.AT_UPPER : Status.AT_LOWER;
    }
}
