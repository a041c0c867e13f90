package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TourCommandsTest extends CommandFixture {
    private static final Path BOREHOLES = EXAMPLES.resolve("tours/boreholes.tsp");

    /** The length is the one that HiGHS finds for the integer program. */
    @Test
    void aTourIsSolvedSavedCheckedAndDrawn() throws IOException {
        Path certificate = folder.resolve("tour.json");
        JsonNode result =
                run("solve --json --certificate", certificate, BOREHOLES).json();
        assertThat(result.get("objective").asInt()).isEqualTo(3832);
        assertThat(result.get("tour"))
                .hasSize(40)
                .first()
                .extracting(JsonNode::asInt)
                .isEqualTo(1);
        assertThat(run("check", certificate).out()).contains("Objective  3832", "solution");
        Path other = save("other.tsp", Files.readString(BOREHOLES).replace("EUC_2D", "CEIL_2D"));
        assertThat(run("check", other, certificate).status()).isEqualTo(1);

        Path picture = folder.resolve("tour.svg");
        assertThat(run("plot", BOREHOLES, picture).status()).isZero();
        assertThat(Files.readString(picture)).contains("length 3832", "<polygon");
    }
}
