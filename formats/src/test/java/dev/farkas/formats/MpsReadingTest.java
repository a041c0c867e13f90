package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReadingTest extends FileFixture {
    /** Six lines, so that what follows starts on line 7. */
    private static final String START = "NAME t\nROWS\n N cost\n L limit\nCOLUMNS\n x cost 1 limit 2\n";

    /** Reads {@link #START} and more lines, which semicolons divide. */
    private LinearProgram with(String more) throws IOException {
        return read("m.mps", text(more));
    }

    private static String text(String more) {
        return START + more.replace(';', '\n') + "\nENDATA\n";
    }

    @Test
    void aRightHandSideOnTheObjectiveIsMinusItsConstant() throws IOException {
        assertThat(objective(with("RHS; b cost 7"))).isEqualTo("min 1 x, -7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UP b x 4              | x in [0, 4]
            LO b x -4             | x in [-4, inf]
            FX b x 4              | x in [4, 4]
            FR b x                | x in [-inf, inf]
            FR b x 0              | x in [-inf, inf]
            MI b x                | x in [-inf, inf]
            MI b x; UP b x -1     | x in [-inf, -1]
            UP b x -1; LO b x -3  | x in [-3, -1]
            LO b x 0; UP b x -1   | x in [0, -1]
            PL b x                | x in [0, inf]
            BV b x                | integer x in [0, 1]
            LI b x 2              | integer x in [2, inf]
            ui b x 9              | integer x in [0, 9]
            UP b x 1e20           | x in [0, inf]
            UP b x 1e400          | x in [0, inf]
            LO b x -Infinity      | x in [-inf, inf]
            UP b x 9e19           | x in [0, 90000000000000000000]
            UP b x 1e20/1         | x in [0, 100000000000000000000]
            UP x 4                | x in [0, 4]
            FR x                  | x in [-inf, inf]
            BV x 1                | integer x in [0, 1]
            """)
    void eachBoundTypeHasItsMeaning(String lines, String expected) throws IOException {
        assertThat(bounds(with("BOUNDS; " + lines))).containsExactly(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNegativeUpperBoundAloneRemovesTheLowerBoundWithAWarning() throws IOException {
        assertThat(bounds(with("BOUNDS; UP b x -1"))).containsExactly("x in [-inf, -1]");
        assertThat(warnings).singleElement().asString().contains("m.mps:8: 'x' has a negative upper bound");
    }

    @Test
    void aBoundThatReplacesAnotherGetsAWarning() throws IOException {
        assertThat(bounds(with("BOUNDS; UP b x 1; UP b x 2"))).containsExactly("x in [0, 2]");
        assertThat(warnings).singleElement().asString().contains(":9:", "replaces");
    }

    @Test
    void markedIntegersAreBinaryUntilAnyBoundIsGiven() throws IOException {
        LinearProgram program = with(
                " M 'MARKER' 'INTORG'; a cost 1; b cost 1; c cost 1; M 'MARKER' 'INTEND'; d cost 1;BOUNDS; LO s c 0");
        assertThat(bounds(program))
                .containsExactly(
                        "x in [0, inf]",
                        "integer a in [0, 1]",
                        "integer b in [0, 1]",
                        "integer c in [0, inf]",
                        "d in [0, inf]");
        assertThat(warnings).singleElement().asString().contains("'a'", "[0, 1]", "1 more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"OBJSENSE MAX", "OBJSENSE\n    MAX", "OBJSENSE\nMAXIMIZE", "objsense maximize"})
    void theSenseIsOnTheSameOrTheNextLine(String lines) throws IOException {
        assertThat(read("m.mps", text("").replace("ROWS", lines + "\nROWS")).sense())
                .isEqualTo(Sense.MAXIMIZE);
    }

    @Test
    void aCommentOnTheSenseOnlyWarnsAndNotOnceTheUserHasChosen() throws IOException {
        Path file = save("m.mps", "*SENSE:Maximize\n" + text(""));
        assertThat(ModelFiles.readLinear(file, warnings::add).sense()).isEqualTo(Sense.MINIMIZE);
        ModelFiles.read(file, ReadOptions.defaults().withSense(Sense.MAXIMIZE), warnings::add);
        assertThat(warnings).singleElement().asString().contains("--maximize");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G | 0.2  | [1/10, 3/10]
            G | -0.2 | [1/10, 3/10]
            L | 0.2  | [-1/10, 1/10]
            L | -0.2 | [-1/10, 1/10]
            E | 0.2  | [1/10, 3/10]
            E | -0.2 | [-1/10, 1/10]
            E | 0    | [1/10, 1/10]
            E | 1e30 | [1/10, inf]
            """)
    void aRangeIsAddedExactly(String type, String range, String expected) throws IOException {
        String text = text("RHS; b limit 0.1;RANGES; r limit " + range).replace(" L ", " " + type + " ");
        assertThat(rows(read("m.mps", text))).containsExactly("limit: 2 x in " + expected);
    }

    @Test
    void setNamesMayBeLeftOut() throws IOException {
        assertThat(rows(with("RHS; limit 4 cost 1;RANGES; limit 1"))).containsExactly("limit: 2 x in [3, 4]");
    }

    @Test
    void secondSetsAreSkippedWithAWarningEach() throws IOException {
        LinearProgram program =
                with("RHS; a limit 4; b limit 5;RANGES; a limit 1; b limit 2;BOUNDS; UP a x 1; UP b x 2");
        assertThat(rows(program)).containsExactly("limit: 2 x in [3, 4]");
        assertThat(bounds(program)).containsExactly("x in [0, 1]");
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("'b' is skipped"));
    }

    @Test
    void fixedColumnsAllowSpacesBlankNamesAndComments() throws IOException {
        LinearProgram program = read("m.mps", """
                NAME          FIXED
                ROWS
                 N  COST      $ what it costs
                 G  ROW 1
                 L  ROW2
                COLUMNS
                    M 1       'MARKER'                 'INTORG'
                    COL 1     COST                1.   ROW 1               2.
                              ROW2                3.   $ a remark
                    M 2       'MARKER'                 'INTEND'
                    COL2      ROW2      0.12345678901234
                RHS
                    SET 1     ROW 1               4.
                              ROW2                5.
                BOUNDS
                 UP           COL 1               6.
                ENDATA
                """);
        assertThat(rows(program))
                .containsExactly(
                        "ROW 1: 2 COL 1 in [4, inf]", "ROW2: 3 COL 1, 6172839450617/50000000000000 COL2 in [-inf, 5]");
        assertThat(bounds(program)).containsExactly("integer COL 1 in [0, 6]", "COL2 in [0, inf]");
    }

    @Test
    void aFreeLineThatHappensToFitTheFixedColumnsIsStillFree() throws IOException {
        LinearProgram program = read("m.mps", "ROWS\n N  c\n L  r\nCOLUMNS\n    x  c 1    r         2\nENDATA");
        assertThat(rows(program)).containsExactly("r: 2 x in [-inf, 0]");
        assertThat(objective(program)).isEqualTo("min 1 x, 0");
    }

    @Test
    void dataMayStartInTheFirstColumnAndBeNamedLikeASection() throws IOException {
        LinearProgram program = read("m.mps", "rows\nn c\nl $r\ncolumns\nNAME $r 2\nrhs\nRHS $r 4\nendata");
        assertThat(rows(program)).containsExactly("$r: 2 NAME in [-inf, 4]");
    }

    @Test
    void furtherFreeRowsAreDropped() throws IOException {
        LinearProgram program = read("m.mps", "ROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nRHS\n s b 3\nENDATA");
        assertThat(objective(program)).isEqualTo("min 1 x, 0");
        assertThat(program.rowCount()).isZero();
        assertThat(warnings).singleElement().asString().contains("'b'", "dropped");
    }

    @Test
    void objnameChoosesAmongFreeRows() throws IOException {
        LinearProgram program = read("m.mps", "OBJNAME\n b\nROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA");
        assertThat(objective(program)).isEqualTo("min 2 x, 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y nowhere 1                   | 7 | expected a row from ROWS, but found 'nowhere'
            x limit 3                     | 7 | second coefficient in row 'limit'
            y cost 1; x cost 1            | 8 | 'x' comes again
            y cost NaN                    | 7 | NaN is not one
            y cost 1,5                    | 7 | decimal point
            y cost inf                    | 7 | a finite number
            y cost                        | 7 | pairs of row and value
            RHS; b limit 1; b limit 2     | 9 | second value in RHS
            RHS; b limit -1e30            | 8 | upper bound of -infinity
            BOUNDS; UP b nobody 1         | 8 | 'nobody'
            BOUNDS; XX b x 1              | 8 | bound type
            BOUNDS; LO b x 1e30           | 8 | lower bound of +infinity
            BOUNDS; SC b x 1              | 8 | semi-continuous
            SOS; S1 SOS s1 1              | 8 | special ordered sets
            INDICATORS; IF limit x 1      | 8 | indicator constraints
            QCMATRIX limit; x x 1         | 8 | quadratic constraints
            CSECTION k 0.0 QUAD; x        | 8 | conic constraints
            QUADOBJ; x x 1                | 8 | quadratic objective
            QMATRIX; x x 1                | 8 | quadratic objective
            QSECTION cost; x x 1          | 8 | quadratic terms
            ENDATA;QUADOBJ; x x 1         | 9 | quadratic objective
            OBJSENSE; UPWARDS             | 8 | MAX or MIN
            ROWS                          | 7 | second ROWS section
            """)
    void aFaultIsReportedWithItsLineAndCause(String more, int line, String cause) {
        assertRefused("m.mps", text(more))
                .hasMessageContaining("m.mps:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aRepeatedRowNameIsAnError() {
        assertRefused("m.mps", text("").replace("L limit", "L cost")).hasMessageContaining(":4: there is a second row");
    }

    @Test
    void noPrefixOfAFileReadsAsASmallerModel() {
        String whole = text("RHS; b limit 45;BOUNDS; UP b x 12").trim();
        for (int length = 0; length < whole.length(); length++) assertRefused("m.mps", whole.substring(0, length));
    }
}
