package dev.farkas.duality.conflict;

import dev.farkas.duality.Bound;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.simplex.Basis;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * An irreducible infeasible subsystem: some rows and bounds that cannot all hold, though they can without any one.
 *
 * <p>It starts as what a Farkas proof uses. Each member is then left out in turn, and the rest solved from the last
 * infeasible basis. If that is feasible the member is needed; if not, the new proof says what else can go too.
 */
public final class Conflict {
    private final Subsystem subsystem;
    private final LinearCertificate proof;

    private Conflict(Subsystem subsystem, LinearCertificate proof) {
        this.subsystem = subsystem;
        this.proof = proof;
    }

    /**
     * Finds a conflict, or none if the program is feasible. Every solve on the way has a checked certificate.
     *
     * @throws dev.farkas.solve.LimitException if a limit is reached
     */
    public static Optional<Conflict> find(LinearProgram program, Settings settings) {
        Solves.requireContinuous(program);
        Solves solves = new Solves(settings);
        Subsystem current = Subsystem.whole(program);
        Result<LinearCertificate> infeasible = solves.solve(current.program());
        if (infeasible.status() != Status.INFEASIBLE) return Optional.empty();

        BitSet needed = new BitSet();
        boolean mayShrink = true;
        while (true) {
            if (mayShrink) {
                Subsystem used = current.usedBy(infeasible.certificate().orElseThrow());
                Result<LinearCertificate> result = solveFrom(infeasible, used, solves);
                // Rounding can hide a bound that the proof leans on; then the filter does the work alone.
                if (result.status() == Status.INFEASIBLE) {
                    current = used;
                    infeasible = result;
                }
            }
            int member = current.firstMemberNotIn(needed);
            if (member < 0) {
                return Optional.of(
                        new Conflict(current, infeasible.certificate().orElseThrow()));
            }
            Subsystem rest = current.without(member);
            Result<LinearCertificate> result = solveFrom(infeasible, rest, solves);
            mayShrink = result.status() == Status.INFEASIBLE;
            if (mayShrink) {
                current = rest;
                infeasible = result;
            } else {
                needed.set(member);
            }
        }
    }

    private static Result<LinearCertificate> solveFrom(Result<LinearCertificate> last, Subsystem next, Solves solves) {
        return solves.solve(
                next.program(),
                own -> last.attachment(Basis.class).map(own::withStart).orElse(own));
    }

    /** Returns the subsystem as a program with no objective. Its variables have only the bounds that are members. */
    public LinearProgram program() {
        return subsystem.program();
    }

    /** Returns the rows, each taken whole, and then the bounds. Indices are those of the original program. */
    public List<Bound> members() {
        return subsystem.members();
    }

    /** Returns the checked proof that {@link #program} is infeasible. */
    public LinearCertificate certificate() {
        return proof;
    }
}
