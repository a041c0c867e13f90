package dev.farkas.formats.builtin;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.matrix.LabelledMatrix;
import dev.farkas.formats.matrix.MatrixReader;
import dev.farkas.game.MatrixGame;
import dev.farkas.game.Strategies;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The kind {@code game}. */
public final class GameKind implements ProblemKind<MatrixGame, Strategies> {
    private static final String ROW = "row_strategy";
    private static final String COLUMN = "column_strategy";

    @Override
    public String name() {
        return "game";
    }

    @Override
    public String description() {
        return "a zero-sum game, from a table of payoffs";
    }

    @Override
    public Class<MatrixGame> problemType() {
        return MatrixGame.class;
    }

    @Override
    public MatrixGame read(ModelText text, ReadOptions options) throws IOException {
        if (options.sense().equals(Optional.of(Sense.MINIMIZE))) {
            throw new UsageException("in a game the row player always maximises; negate the payoffs instead");
        }
        LabelledMatrix matrix = MatrixReader.read(text);
        return new MatrixGame(matrix.rowNames(), matrix.columnNames(), matrix.values());
    }

    @Override
    public String digest(MatrixGame game) {
        return game.digest();
    }

    @Override
    public List<Field> store(MatrixGame game, Strategies strategies) {
        return List.of(
                new Field.Vector(ROW, "The row player's strategy", game.rowNames(), strategies.row()),
                new Field.Vector(COLUMN, "The column player's strategy", game.columnNames(), strategies.column()));
    }

    @Override
    public Strategies restore(MatrixGame game, Status claim, Fields fields) throws Mismatch {
        if (claim != Status.OPTIMAL) throw Mismatch.unprovable(claim);
        return new Strategies(fields.vector(ROW, game.rowNames()), fields.vector(COLUMN, game.columnNames()));
    }

    @Override
    public Optional<LinearProgram> program(MatrixGame game) {
        return Optional.of(game.program());
    }
}
