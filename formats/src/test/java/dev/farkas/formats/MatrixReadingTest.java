package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.game.MatrixGame;
import dev.farkas.number.RealVector;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixReadingTest extends FileFixture {
    private MatrixGame game(String name, String text) throws IOException {
        return (MatrixGame)
                ModelFiles.read(save(name, text), ReadOptions.defaults().withKind("game"), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,-2\n3,4\n",
                "\ufeff1.5, -2\r\n\r\n3 ,4,\r\n,,\r\n",
                "1,5;-2\n3;4",
                "sep=;\n1,5;-2\n3;4",
                "\"1,5\",\"-2\"\n3,4",
                "3/2\t\u22122\n3\t4\n",
                "1.5  -2\n 3   4\n",
                "left,right\n1.5,-2\n3,4\n",
                "up,1.5,-2\ndown,3,4\n",
                "Payoffs; by move, in 2026\n\n,left,right\nup,1.5,-2\ndown,3,4\n",
                "Payoffs;;\nmove;left;right\nup;1,5;-2\ndown;3;4\n",
                ",0,1\n0,1.5,-2\n1,3,4\n",
                ",,left,right\n,up,1.5,-2\n,down,3,4\n"
            })
    void everyWayOfSavingATableGivesTheSameNumbers(String text) throws IOException {
        MatrixGame game = game("game.csv", text);
        assertThat(game.payoffs()).isEqualTo(RealVector.of(1.5, -2, 3, 4));
        assertThat(game.rowNames()).hasSize(2);
    }

    @Test
    void keepsLabelsAndSaysWhatItSkips() throws IOException {
        MatrixGame game = game("game.csv", "My game\n,\"left, far\",right\nup,1,2\n");
        assertThat(game.columnNames()).containsExactly("left, far", "right");
        assertThat(game.rowNames()).containsExactly("up");
        assertThat(warnings).singleElement().asString().contains(":1:", "'My game' is taken for a title");
    }

    @Test
    void warnsOfARowOfTotals() throws IOException {
        game("game.csv", "up,3,5\nTotal,3,5\n");
        assertThat(warnings).singleElement().asString().contains(":2:", "'Total'");
    }

    @Test
    void readsOrLibrarysForm() throws IOException {
        assertThat(game("game.txt", " 2\n 1 2 3\n 4\n").payoffs()).isEqualTo(RealVector.of(1, 2, 3, 4));
        assertThatThrownBy(() -> game("game.txt", "2\n1 2 3\n")).hasMessageContaining("needs 4 numbers");
    }

    @Test
    void whatCouldBeMisreadIsRefusedWithItsLine() {
        assertGameRefused("1,2\n\n3\n", ":3:", "has 1 cells");
        assertGameRefused("1,x\n3,4\n", ":1:", "'x'");
        assertGameRefused("1O,2\n3,4\n", ":1:", "'1O'");
        assertGameRefused("1,NaN\n3,4\n", ":1:", "NaN");
        assertGameRefused("1,,2\n3,4,5\n", ":1:", "a number");
        assertGameRefused("1.234;2\n3;4\n", ":1:", "thousands");
        assertGameRefused("1,5;2\n3.5;4\n", ":2:", "another decimal mark");
        assertGameRefused("a,1\na,2\n", ":2:", "used twice");
        assertGameRefused("a,b\n", "no row of numbers");
        assertGameRefused("1,\"2\n", "not closed");
    }

    private void assertGameRefused(String text, String... words) {
        assertThatThrownBy(() -> game("game.csv", text))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll(words);
    }
}
