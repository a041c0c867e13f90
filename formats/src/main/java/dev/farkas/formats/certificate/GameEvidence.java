package dev.farkas.formats.certificate;

import dev.farkas.formats.certificate.Evidence.NamedVector;
import dev.farkas.game.MatrixGame;
import dev.farkas.game.Strategies;
import java.util.Map;

/** Turns the strategies of a game into {@link Evidence} and back. */
public final class GameEvidence {
    public static final String KIND = "game";
    private static final String ROW = "row_strategy";
    private static final String COLUMN = "column_strategy";

    private GameEvidence() {}

    /** Puts names on the probabilities. */
    public static Evidence of(MatrixGame game, Strategies strategies) {
        if (strategies.row().size() != game.rowNames().size()
                || strategies.column().size() != game.columnNames().size()) {
            throw new IllegalArgumentException("the strategies are for another game");
        }
        Map<String, NamedVector> vectors = Map.of(
                ROW,
                new NamedVector(game.rowNames(), strategies.row()),
                COLUMN,
                new NamedVector(game.columnNames(), strategies.column()));
        return new Evidence(KIND, game.digest(), strategies.claim(), vectors, Map.of());
    }

    /** Returns the strategies, unchecked, that evidence offers for a game. */
    public static Strategies certificate(Evidence evidence, MatrixGame game) throws Mismatch {
        evidence.requireFor(KIND, game.digest());
        Strategies strategies =
                new Strategies(evidence.vector(ROW, game.rowNames()), evidence.vector(COLUMN, game.columnNames()));
        if (evidence.claim() != strategies.claim()) {
            throw new Mismatch("no strategies prove the status " + evidence.claim());
        }
        return strategies;
    }
}
