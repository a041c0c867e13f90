package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphCommandsTest extends CommandFixture {
    private static final Path GRAPHS = EXAMPLES.resolve("graphs");

    /** The objectives are worked out on paper. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            roads.gr; --source 1 --target 4; 90; path; [1,2,4]
            roads.gr; --source 3 --target 3; 0; path; [3]
            pipes.max; --algorithm dinic; 15; cut; [1,2,3]
            depots.min; --set entering=first-eligible; 58; flow; [6,2,4,2,7,3,0]
            crews.asn; --minimize; 11; assignment; [[1,5],[2,4],[3,6]]
            shifts.csv; --problem assignment; 12; assignment; [["Ana","weekend"],["Ben","early"],["Cy","late"]]
            partners.edge; --maximize; 18; matching; [[1,2],[3,4],[5,6]]
            """)
    void anExampleIsSolvedCheckedAndDrawn(String name, String flags, int objective, String field, String solution)
            throws Exception {
        JsonNode answer = solveCheckAndDraw(GRAPHS.resolve(name), flags);
        assertThat(answer.get("objective").asInt()).isEqualTo(objective);
        assertThat(answer.get(field)).hasToString(solution);
        assertThat(run("solve --json --exact " + flags, GRAPHS.resolve(name))
                        .json()
                        .get("objective")
                        .textValue())
                .isEqualTo("" + objective);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            g.gr   ; p sp 3 1|a 3 1 1                            ; infeasible ; cut        ; [1]
            g.gr   ; p sp 3 3|a 1 2 1|a 2 3 1|a 3 2 -2           ; unbounded  ; cycle      ; [2,3,2]
            g.gr   ; p sp 3 3|a 1 3 -1/3|a 1 2 1|a 2 2 -2        ; optimal    ; path       ; [1,3]
            g.max  ; p max 2 1|n 1 s|n 2 t|a 1 2 inf             ; unbounded  ; path_arcs  ; [1]
            g.max  ; p max 2 1|n 1 s|n 2 t|a 1 2 9007199254740993; optimal    ; flow       ; [9007199254740993]
            g.min  ; p min 2 1|n 1 2|n 2 -2|a 1 2 0 1 1          ; infeasible ; cut        ; [1]
            g.min  ; p min 2 2|a 1 2 0 inf 1|a 2 1 0 inf -2      ; unbounded  ; cycle_arcs ; [1,2]
            g.asn  ; p asn 4 2|n 2|n 4|a 2 1 1|a 4 1 1           ; infeasible ; hall_set   ; [2,4]
            g.edge ; p edge 3 2|e 1 2|e 3 2                      ; optimal    ; cover      ; [2]
            g.edge ; p edge 2 0                                  ; optimal    ; matching   ; []
            """)
    void everyVerdictHasItsWitnessAndIsThatOfTheConvertedProgram(
            String name, String text, String status, String field, String witness) throws Exception {
        Path model = save(name, text.replace('|', '\n') + "\n");
        String flags = name.endsWith(".gr") ? "--source 1 --target 3" : "";
        JsonNode answer = solveCheckAndDraw(model, flags);
        assertThat(answer.get("status").asText()).isEqualTo(status);
        assertThat(answer.get(field)).hasToString(witness);
        for (String program : List.of("g.lp", "g.mps")) {
            assertThat(run("convert " + flags, model, folder.resolve(program)).err())
                    .doesNotContain("error");
            JsonNode general =
                    run("solve --json --exact --relax", folder.resolve(program)).json();
            assertThat(general.get("status").asText()).isEqualTo(status);
        }
    }

    private JsonNode solveCheckAndDraw(Path model, String flags) throws Exception {
        Path proof = folder.resolve("proof.json");
        JsonNode answer =
                run("solve --json " + flags + " --certificate", proof, model).json();
        assertThat(answer.get("verified").asText()).isEqualTo("exact");
        assertThat(run("check", proof).out()).contains("Verified   exact");
        assertThat(run("solve " + flags, model).status()).isZero();
        Path picture = folder.resolve("picture.svg");
        assertThat(run("plot " + flags, model, picture).err()).isEmpty();
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(picture.toFile())
                        .getElementsByTagName("circle")
                        .getLength())
                .isPositive();
        return answer;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [ 30, 20, 40 ] ; [ 40, 10, 40 ] ; shorter than the widths that it crosses at arc 3 (1, 3)
            [ 1, 2, 4 ]    ; [ 1, 3, 4 ]    ; 'path' disagrees
            [ 1, 7 ]       ; [ 1, 11 ]      ; from 1 to 10
            "target": "4"  ; "target": "2"  ; another model
            """)
    void aForgedFileIsRejected(String honest, String forged, String fault) throws IOException {
        Path proof = folder.resolve("proof.json");
        run("solve --source 1 --target 4 --certificate", proof, GRAPHS.resolve("roads.gr"));
        Outcome outcome =
                run("check", save("proof.json", Files.readString(proof).replace(honest, forged)));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains(fault);
    }

    @Test
    void aWholeObjectiveKeepsAllItsDigits() throws IOException {
        Path model = save("g.edge", "p edge 2 1\ne 1 2 9007199254740993\n");
        assertThat(run("solve", model).out()).contains("Objective  9007199254740993\n");
        assertThat(run("solve --json", model).out()).contains("\"objective\":9007199254740993,");
    }

    @Test
    void aGeneratedNetworkHasTheSameOptimumByAPluginAndAsALinearProgram() throws IOException {
        Path model = folder.resolve("g.min.gz");
        run("generate grid-min-cost-flow", model);
        Path plugin = EXAMPLES.resolve("plugins/RandomSample.java");
        assertThat(run("solve --json --exact --set entering=random-sample --plugin", plugin, model)
                        .json()
                        .get("objective"))
                .isEqualTo(run("solve --json --exact --relax", model).json().get("objective"))
                .isNotNull();
        assertThat(run("plot", model, folder.resolve("g.svg")).err()).contains("a picture can show 40 nodes");
    }
}
