package dev.farkas.simplex.oversight;

import dev.farkas.plugin.Configuration;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;

/** Which of the departures from the plain method are allowed; {@link SimplexOptions} describes each. */
public record Safeguards(boolean perturbation, boolean shifting, boolean stallSwitch) {
    private static final int LONG_STALL = 1000;

    public static Safeguards of(Configuration configuration) {
        boolean any = configuration.get(SimplexOptions.SAFEGUARDS);
        return new Safeguards(
                any && configuration.get(SimplexOptions.PERTURBATION),
                any && configuration.get(SimplexOptions.SHIFTING),
                any && configuration.get(SimplexOptions.STALL_SWITCH));
    }

    /**
     * Decides whether Bland's rule must take over.
     *
     * @param cycle the length of the cycle that the method is in, or 0
     * @param degenerateRun the pivots since the last that made progress
     * @throws SolveException if there is a cycle, and the switch is not allowed
     */
    public boolean switchToBland(long cycle, long degenerateRun, int variableCount, Run run) {
        if (cycle == 0 && degenerateRun < LONG_STALL + 2L * variableCount) return false;
        if (stallSwitch && run.fallBack("Bland's rule on stalling")) return true;
        if (cycle == 0) return false;
        run.count("cycle_length", cycle);
        throw new SolveException("the method is in a cycle of " + cycle + " pivots");
    }
}
