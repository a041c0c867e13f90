package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.Sense;
import dev.farkas.network.Assignment;
import dev.farkas.network.Matching;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.ShortestPath;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkReadingTest extends FileFixture {
    private static final ReadOptions ENDS =
            ReadOptions.defaults().withParameter("source", "1").withParameter("target", "2");

    private Problem<?> problem(String name, String text) throws IOException {
        ReadOptions options = name.endsWith(".gr") ? ENDS : ReadOptions.defaults();
        if (name.endsWith(".csv")) options = options.withKind("assignment");
        return ModelFiles.read(save(name, text.replace('|', '\n')), options, warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p sp 2 2|a 1 2 5|a 2 1 -0.5|",
                "\ufeffc one|c|\r|P\tSP  2 2\r| A 1\u00a02 5.0 |comment|a 02 1 -1/2|",
                "c---|p sp 2 2|a 1 2 +5|a 2 1 -5e-1|c end"
            })
    void everyWayOfSavingAGraphGivesTheSameProblem(String text) throws IOException {
        // Stored certificates hold this digest.
        assertThat(((ShortestPath) problem("g.gr", text)).digest()).startsWith("a73dc477f6c40803");
        assertThat(warnings).isEmpty();
    }

    @Test
    void theProblemLineDecidesTheKind() throws IOException {
        assertThat(problem("g.txt", "c a graph|p edge 2 1|e 1 2|")).isInstanceOf(Matching.class);
        assertThat(warnings).isEmpty();
        assertThat(problem("g.min", "p max 2 1|n 1 s|n 2 t|a 1 2 3|")).isInstanceOf(MaxFlow.class);
        assertThat(warnings).singleElement().asString().contains("despite its name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            g.gr   ; p sp 2 1|a 1 3 1             ; :2: expected a node from 1 to 2, but found '3'
            g.gr   ; p sp 2 1|a 0 1 1             ; :2: expected a node from 1 to 2, but found '0'
            g.gr   ; p sp 2 2|a 1 2 1             ; declares 2 arcs, but there are only 1
            g.gr   ; p sp 2 400000000|a 1 2 1     ; may be cut short
            g.gr   ; p sp 2 0|a 1 2 1             ; :2: there are more than the 0 arcs
            g.gr   ; p sp 2 1|a 1 2               ; :2: the line 'a 1 2' stops short of a length
            g.gr   ; p sp 2 1|a 1 2 3 4           ; :2: expected the end of the line, but found '4'
            g.gr   ; p sp 2 1|a 1 2 NaN           ; NaN is not one
            g.gr   ; p sp 2 1|a 1 2 1,5           ; with a decimal point
            g.gr   ; p sp 2 1|p sp 2 1            ; :2: expected a line that starts with a or c
            g.gr   ; a 1 2 1                      ; :1: expected the problem line
            g.gr   ; c only this                  ; ends before the problem line
            g.gr   ; p sp 99999999 1|a 1 2 1      ; :1: the graph is past the limit
            g.gr   ; p sp 1 0                     ; the target must be a node from 1 to 1
            g.max  ; p max 2 0|n 1 s              ; names no target
            g.max  ; p max 2 0|n 1 s|n 2 s        ; :3: there is a second source
            g.max  ; p max 2 1|a 1 2 -1           ; :2: the capacity is negative
            g.min  ; p min 2 0|n 1 3|n 2 -2       ; unbalanced: they add up to 3, but the demands to 2
            g.min  ; p min 2 0|n 1 3|n 1 -3       ; :3: the node has a supply already
            g.min  ; p min 2 1|a 1 2 3 2 1        ; :2: the capacity is below the lower bound
            g.asn  ; p asn 2 1|n 1|a 2 1 5        ; :3: an arc must lead from
            g.edge ; p edge 2 2|e 1 2|e 1 2 5     ; :3: some edges have a weight
            g.csv  ; ,4,5|3,,2|1,6,               ; :1: the empty first cell could be
            g.csv  ; 1,2|3                        ; :2: the row has 1 cells
            g.csv  ; 1,2|3,-inf                   ; only with --maximize
            """)
    void aFaultIsNamedWithItsLine(String name, String text, String message) {
        assertThatThrownBy(() -> problem(name, text)).hasMessageContaining(message);
    }

    @Test
    void aCapacityOfMinusOneIsNoLimitWithAWarning() throws IOException {
        MinCostFlow flow = (MinCostFlow) problem("g.min", "p min 2 3|a 1 2 0 -1 1|a 1 2 0 inf 1|a 1 2 -4 -1 1|");
        assertThat(flow.capacities()).isEqualTo(RealVector.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, -1));
        assertThat(warnings).singleElement().asString().contains(":2:", "no limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,x,2|3,4,-",
                "1,,2|3,4,",
                "1;inf;2|3;4;N/A",
                ",a,b,c|p,1,,2|q,3,4,",
                "Costs|who,x,y,z|p,1,x,2|q,3,4,X",
                ",1,2,3|1,1,,2|2,3,4,"
            })
    void everyWayOfForbiddingAPairGivesTheSameProblem(String text) throws IOException {
        double no = Double.POSITIVE_INFINITY;
        assertThat(((Assignment) problem("g.csv", text)).digest())
                .isEqualTo(Assignment.of(Sense.MINIMIZE, new double[] {1, no, 2}, new double[] {3, 4, no})
                        .digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"p,x,-|q,3,4|r,5,6|", ",early,late|p,x,x|q,3,4|r,5,6|"})
    void aFirstRowWithEveryPairForbiddenIsNoHeader(String text) throws IOException {
        assertThat(((Assignment) problem("g.csv", text)).rowCount()).isEqualTo(3);
    }

    @Test
    void aHeadedColumnThatCountsTheRowsGetsAWarning() throws IOException {
        problem("g.csv", "worker,cut,weld|1,40,60|2,30,70|");
        assertThat(warnings).singleElement().asString().contains(":1: the column 'worker' is read as numbers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            g.gr   ; c solve with --source 1 --target 2|p sp 3 2|a 1 2 0.1|a 2 2 -1/3|
            g.max  ; p max 2 2|n 2 s|n 1 t|a 2 1 inf|a 1 2 9223372036854775807|
            g.min  ; p min 3 1|n 1 2.5|n 3 -2.5|a 1 3 -1 inf 7|
            g.asn  ; p asn 3 2|n 1|a 1 2 4|a 1 3 -4|
            g.edge ; p edge 2 1|e 2 1|
            g.edge ; p edge 2 1|e 2 1 3|
            """)
    void aFileIsWrittenAsItWasRead(String name, String text) throws IOException {
        Path copy = folder.resolve("copy-" + name);
        ModelFiles.write(problem(name, text), copy, warnings::add);
        assertThat(copy).hasContent(text.replace('|', '\n'));
    }
}
