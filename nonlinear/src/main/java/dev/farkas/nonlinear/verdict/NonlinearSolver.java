package dev.farkas.nonlinear.verdict;

import dev.farkas.linear.StartingPoint;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** What every nonlinear algorithm does round its method: it takes the caller's start, and answers to a referee. */
public abstract class NonlinearSolver implements Solver<NonlinearProgram, NonlinearCertificate> {
    protected NonlinearSolver() {}

    /** Refuses a program that the method cannot take. */
    protected void vet(NonlinearProgram program) {}

    /** Runs the method on the tape's program, whose bounds do not cross. */
    protected abstract NonlinearCertificate minimise(Tape tape, Referee referee, Run run);

    @Override
    public final Class<NonlinearProgram> problemType() {
        return NonlinearProgram.class;
    }

    @Override
    public final NonlinearCertificate solve(NonlinearProgram given, Run run) {
        NonlinearProgram program = run.givenStart(StartingPoint.class)
                .map(start -> given.withStart(start.point()))
                .orElse(given);
        vet(program);
        Referee referee = new Referee(program, run);
        return referee.oversee(() -> minimise(new Tape(program, run.budget()), referee, run));
    }
}
