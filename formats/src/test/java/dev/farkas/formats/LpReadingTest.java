package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.LinearProgram;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReadingTest extends FileFixture {
    @Test
    void anUnusualSpellingOfInfinityGetsAWarning() throws IOException {
        assertThat(rows(read("big.lp", "min\n x\nst\n a: x <= 1e30\n b: x <= 9.3e20\nend\n")))
                .containsExactly("a: 1 x in [-inf, inf]", "b: 1 x in [-inf, inf]");
        assertThat(warnings).singleElement().asString().contains(":5:", "read as infinite");
    }

    /** Reads a model whose lines from the fourth on are given, with a tilde for each line end. */
    private LinearProgram with(String more) throws IOException {
        return read("m.lp", text(more));
    }

    private static String text(String more) {
        return "min\n x + y\nst\n" + more.replace('~', '\n') + "\nend\n";
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            min,      st,         bound,  gen,      bin,      min
            MINIMISE, s.t.,       BOUNDS, integers, binaries, min
            Minimize, Such That,  Bounds, Generals, Binary,   min
            maximum,  subject to, bounds, general,  BIN,      max
            Maximise, ST.,        bounds, Integer,  bin,      max
            """)
    void headingsHaveManySpellings(
            String sense, String rows, String bounds, String general, String binary, String expected)
            throws IOException {
        LinearProgram program = read(
                "m.lp",
                String.join("\n", sense, "x + y", rows, "x >= 1", bounds, "x <= 3", general, "x", binary, "y", "END"));
        assertThat(objective(program)).isEqualTo(expected + " 1 x, 1 y, 0");
        assertThat(rows(program)).containsExactly("c1: 1 x in [1, inf]");
        assertThat(bounds(program)).containsExactly("integer x in [0, 3]", "integer y in [0, 1]");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r: x < 1                  | r: 1 x in [-inf, 1]
            r: x =< 1                 | r: 1 x in [-inf, 1]
            r: x > -1                 | r: 1 x in [-1, inf]
            r: x => + 1               | r: 1 x in [1, inf]
            r:2x-3 y+4 * x=5          | r: 6 x, -3 y in [5, 5]
            r: 0.1 x + 0.2 x = 9/10   | r: 3/10 x in [9/10, 9/10]
            r: x - x + 1/3 y = 0      | r: 1/3 y in [0, 0]
            r: 2e1x + 2ex <= 1        | r: 20 x, 2 ex in [-inf, 1]
            r:~x~+~2~y~>=~3           | r: 1 x, 2 y in [3, inf]
            r: x + 0.1 <= 0.3         | r: 1 x in [-inf, 1/5]
            r: 1 <= x + y <= 2        | r: 1 x, 1 y in [1, 2]
            r: 2 >= x + 1 >= -inf     | r: 1 x in [-inf, 1]
            r: 2 <= x                 | r: 1 x in [2, inf]
            r: x <= 1e30              | r: 1 x in [-inf, inf]
            r: >= 1                   | r:  in [1, inf]
            bounds: x = 1             | bounds: 1 x in [1, 1]
            end: x = 1                | end: 1 x in [1, 1]
            gen + 2 bin - end = 1     | c1: 1 gen, 2 bin, -1 end in [1, 1]
            r[1]: a[1,2] = 1 \\ note  | r[1]: 1 a[1,2] in [1, 1]
            x = 1~semi-continuous~sos | c1: 1 x in [1, 1]
            """)
    void aRowHasManyForms(String statement, String expected) throws IOException {
        assertThat(rows(with(statement))).containsExactly(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWholeModelMayStandOnOneLine() throws IOException {
        LinearProgram program = read("m.lp", "max 2 + x + x + 3 st a: x <= 4 x + y >= 1 bounds y <= 2 x free end");
        assertThat(objective(program)).isEqualTo("max 2 x, 0 y, 5");
        assertThat(rows(program)).containsExactly("a: 1 x in [-inf, 4]", "c2: 1 x, 1 y in [1, inf]");
        assertThat(bounds(program)).containsExactly("x in [-inf, inf]", "y in [0, 2]");
    }

    @Test
    void aRowWithoutALabelNeverTakesALaterRowsName() throws IOException {
        assertThat(with("x >= 1~c1: y >= 1").rowNames()).containsExactly("c1_2", "c1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x Free                  | x in [-inf, inf]
            -inf <= x <= 4          | x in [-inf, 4]
            x >= -Infinity          | x in [-inf, inf]
            3 >= x                  | x in [0, 3]
            x = -2                  | x in [-2, -2]
            x <= -1 x >= -5         | x in [-5, -1]
            -1e20 <= x <= +INF      | x in [-inf, inf]
            x <= 5~binary~x         | integer x in [0, 1]
            x = 1~binary~x          | integer x in [1, 1]
            """)
    void aBoundHasManyForms(String statement, String expected) throws IOException {
        assertThat(bounds(with("bounds~" + statement))).startsWith(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNegativeUpperBoundAloneKeepsTheLowerBoundWithAWarning() throws IOException {
        assertThat(bounds(with("bounds~x <= -1"))).startsWith("x in [0, -1]");
        assertThat(warnings).singleElement().asString().contains("m.lp:5:", "keeps the lower bound 0");
    }

    @Test
    void aFileThatOnlyLacksEndIsReadWithAWarning() throws IOException {
        assertThat(rows(read("m.lp", "min x st x >= 1"))).containsExactly("c1: 1 x in [1, inf]");
        assertThat(warnings).singleElement().asString().contains("cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x >= 2 y~- x <= 3    | starts a new row
            general~typo         | is in no row
            x >= 1~end~1,5 [ ;   | text after End
            """)
    void whatIsLegalButDoubtfulGetsAWarning(String more, String warning) throws IOException {
        with(more);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void theHalvesOfARangeAreJoinedOnlyWhileTheyAgree() throws IOException {
        String comment = "~\\ The upper side of the same row:~";
        assertThat(rows(with("r: x >= 1" + comment + "x <= 2"))).containsExactly("r: 1 x in [1, 2]");
        assertThat(rows(with("r: x >= 1" + comment + "y <= 2")))
                .containsExactly("r: 1 x in [1, inf]", "c2: 1 y in [-inf, 2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            r: x y >= 1               | 4 | expected +, -, <=, >= or =, but found 'y'
            r: x >= y                 | 4 | variables belong on the left
            r: x >= 1~r: y >= 1       | 5 | second row named 'r'
            r: 1,5 x >= 1             | 4 | decimal point and no comma, but found '1,5'
            r: 1.2.3 x >= 1           | 4 | '1.2.3'
            r: nan x >= 1             | 4 | NaN
            r: inf x >= 1             | 4 | finite coefficient
            r: x >= inf               | 4 | lower bound of +infinity
            r: 1 <= x >= 2            | 4 | <= twice
            r: x +~s: y >= 1          | 5 | found 's'
            r: \u2212x >= 1           | 4 | expected a name
            r: [ x ^ 2 ] <= 1         | 4 | quadratic
            r: x * y <= 1             | 4 | quadratic
            r: x = 1 -> y <= 1        | 4 | indicator
            r: x >= 1;                | 4 | lp_solve
            sos~s: S1:: x:1           | 5 | special ordered sets
            semi~x                    | 5 | semi-continuous
            lazy constraints~x >= 1   | 5 | 'lazy constraints'
            bounds~2 x <= 1           | 5 | no coefficient
            bin >= 1~general~x bin y  | 6 | heading or the variable
            max~y                     | 4 | second objective
            """)
    void aFaultIsReportedWithItsLineAndCause(String more, int line, String cause) {
        assertRefused("m.lp", text(more))
                .hasMessageContaining("m.lp:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min x st x +              | cut short
            min x st x >=             | cut short
            min x st r:               | cut short
            min x st x >= 1 bounds x  | cut short
            max: 3x + 2y;             | lp_solve
            /* model */ max: 3x;      | lp_solve
            min x + [ x ^ 2 ] / 2 end | quadratic
            st x >= 1 end             | Minimize or Maximize
            min 1e308 x + 1e308 x end | too large
            """)
    void aFileThatIsCutShortOrOfAnotherKindIsRefused(String text, String cause) {
        assertRefused("m.lp", text).hasMessageContaining(cause);
    }
}
