package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.tour.TravellingSalesman;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibReadingTest extends FileFixture {
    private static final String POINTS = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";

    private TravellingSalesman tsp(String text) throws IOException {
        return (TravellingSalesman) ModelFiles.read(save("m.tsp", text), ReadOptions.defaults(), warnings::add);
    }

    /** The distance between the cities i and j is spelt ij, with the lower first. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_COL, 12 13 23 14 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
    })
    void everyLayoutGivesTheSameMatrix(String layout, String numbers) throws IOException {
        TravellingSalesman problem = tsp("type : tsp\nDIMENSION 4\nEDGE_WEIGHT_TYPE:EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                + layout + "\nEDGE_WEIGHT_SECTION\n" + numbers.replace(" 2", "\n\t2") + "\nEOF");
        for (int low = 0; low < 4; low++) {
            for (int high = low + 1; high < 4; high++) {
                assertThat(problem.distance(high, low)).isEqualTo(10 * low + high + 11);
            }
        }
        assertThat(warnings).isEmpty();
    }

    /** The last is the first entry of the matrix that is published for Zaw Win's 14 cities of Burma. */
    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 1.5 2, 3",
        "EUC_2D, 0 0, 1 1, 1",
        "CEIL_2D, 0 0, 1 1, 2",
        "ATT, 0 0, 10 30, 10",
        "ATT, 0 0, 10 31, 11",
        "GEO, 0 0, 0 -0.30, 56",
        "GEO, 16.47 96.10, 16.47 94.44, 153"
    })
    void distancesAreRoundedAsTheFormatDefines(String metric, String first, String second, double distance)
            throws IOException {
        String text = POINTS.replace("EUC_2D", metric) + "2 " + second + "\n1 " + first + "\nEOF\n";
        assertThat(tsp(text).distance(0, 1)).isEqualTo(distance);
    }

    @ParameterizedTest
    @CsvSource({
        "1 0 0|EOF, m.tsp:5: the section ends after 1 of its 2 cities",
        "1 0 0|2 5, m.tsp:5: a city needs its number and two coordinates",
        "1 0 0|1 5 5, city 1 is given twice",
        "1 0 0|3 5 5, a city from 1 to 2",
        "1 0 0|2 5 5|3 7 7, m.tsp:6:",
        "1 0 0|2 5 NaN, m.tsp:5:",
        "1 0 0|2 5 1e30, at most 1e10",
        "1 0 0|2 5 5|FIXED_EDGES_SECTION, not supported",
        "1 0 0|2 5 5|TYPE: ATSP, the type TSP"
    })
    void aFaultIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> tsp(POINTS + lines.replace('|', '\n'))).hasMessageContaining(message);
    }

    @Test
    void anUnsymmetricOrHugeMatrixIsRefused() {
        String head =
                "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n";
        assertThatThrownBy(() -> tsp(head + "0 1 2 0"))
                .hasMessageContaining("not symmetric between the cities 1 and 2");
        assertThatThrownBy(() -> tsp(head.replace("2", "150000") + "0")).hasMessageContaining("past the limit");
    }

    @Test
    void aFileWithoutItsEndIsReadWithAWarning() throws IOException {
        assertThat(tsp(POINTS + "1 0 0\n2 3 4").distance(0, 1)).isEqualTo(5);
        assertThat(warnings).singleElement().asString().contains("no EOF");
    }
}
