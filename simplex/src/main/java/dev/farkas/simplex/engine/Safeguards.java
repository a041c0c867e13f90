package dev.farkas.simplex.engine;

import dev.farkas.plugin.Configuration;
import dev.farkas.simplex.SimplexOptions;

/** Which of the departures from the plain method are allowed; {@link SimplexOptions} describes each. */
public record Safeguards(boolean perturbation, boolean shifting, boolean stallSwitch) {
    public static Safeguards of(Configuration configuration) {
        boolean any = configuration.get(SimplexOptions.SAFEGUARDS);
        return new Safeguards(
                any && configuration.get(SimplexOptions.PERTURBATION),
                any && configuration.get(SimplexOptions.SHIFTING),
                any && configuration.get(SimplexOptions.STALL_SWITCH));
    }
}
