package dev.farkas.graph.assignment;

import dev.farkas.network.Assignment;
import dev.farkas.network.AssignmentCertificate;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/**
 * The algorithm {@code hungarian}, in its form of shortest augmenting paths. The more pairs a row has, the more
 * children an entry of its heap has, so a matrix takes O(n³) and a sparse problem O(nm log n).
 */
public final class Hungarian implements Solver<Assignment, AssignmentCertificate> {
    @Override
    public String name() {
        return "hungarian";
    }

    @Override
    public String description() {
        return "an assignment, by shortest augmenting paths";
    }

    @Override
    public Class<Assignment> problemType() {
        return Assignment.class;
    }

    @Override
    public AssignmentCertificate solve(Assignment problem, Run run) {
        return new PartialAssignment(problem, run).complete();
    }
}
