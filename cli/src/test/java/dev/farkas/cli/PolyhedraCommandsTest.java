package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farkas.duality.polyhedra.Hull;
import dev.farkas.duality.polyhedra.Polyhedron;
import dev.farkas.formats.ModelFiles;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PolyhedraCommandsTest extends CommandFixture {
    private static final Path WORKSHOP = EXAMPLES.resolve("workshop.lp");

    @Test
    void verticesAreListedExactlyAndLeadBackToTheFacets() throws IOException {
        Path vertices = folder.resolve("v.ext");
        assertThat(run("vertices", WORKSHOP, vertices).out()).contains("6 vertices, 0 rays", "dimension 2, bounded");
        assertThat(Files.readString(vertices)).contains(" 1 0 0\n 1 0 11/2\n 1 3 7\n 1 6 6\n 1 9 3\n 1 10 0\n");
        Path facets = folder.resolve("f.ine");
        assertThat(run("vertices", vertices, facets).out()).contains("6 facets, 0 equations");
        assertThat(Files.readAllLines(facets))
                .contains(" 24 -1 -3", " 12 -1 -1", " 30 -3 -1", " 11 1 -2", " 0 1 0", " 0 0 1");
    }

    @Test
    void misuseAndLimitsLeaveNoFile() {
        assertThat(run("vertices", WORKSHOP, folder.resolve("v.lp")).err()).contains("must end in .ext");
        assertThat(run("vertices --set pricing=bland", WORKSHOP, folder.resolve("v.ext"))
                        .status())
                .isEqualTo(2);
        assertThat(run("vertices --time-limit 0", WORKSHOP, folder.resolve("v.ext"))
                        .status())
                .isEqualTo(3);
        assertThat(run("plot", DIET, folder.resolve("p.svg")).err()).contains("two variables");
        assertThat(run("plot", WORKSHOP, folder.resolve("p.png")).err()).contains("must end in .svg");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theManualsPictureIsWhatPlotDraws() {
        Path picture = folder.resolve("p.svg");
        assertThat(run("plot", WORKSHOP, picture).out()).contains("The optimum is 480, at (6, 6).");
        assertThat(picture).hasSameBinaryContentAs(ROOT.resolve("docs/graphical-method.svg"));
    }

    @Test
    void namesStayTextInAPicture() throws Exception {
        Path model = save("m.mps", """
                NAME
                ROWS
                 N cost
                 L <script>&
                COLUMNS
                 </text>" cost -1 <script>& 1
                 ]]> cost -1 <script>& 2
                RHS
                 side <script>& 4
                ENDATA
                """);
        Path picture = folder.resolve("p.svg");
        assertThat(run("plot", model, picture).status()).isZero();
        Document page =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        assertThat(page.getDocumentElement().getTextContent()).contains("<script>&: </text>\" + 2 ]]> ≤ 4");
    }

    @Test
    void publicPolyhedraHaveTheCountsOfLrsAndSurviveTheWayBack() throws IOException {
        String data = System.getenv("FARKAS_DATA");
        assumeTrue(data != null && Files.isDirectory(Path.of(data, "polyhedra")), "FARKAS_DATA has no polyhedra");
        Settings settings = Settings.defaults();
        for (String line : Files.readAllLines(Path.of(data, "polyhedra", "counts.tsv"))) {
            if (line.startsWith("#")) continue;
            String[] fields = line.split("\t", -1);
            Path file = Path.of(data, "polyhedra", fields[0]);
            Polyhedron region = Polyhedron.of(ModelFiles.readLinear(file, warning -> {}), settings);
            assertThat(region.generators().vertices()).as(line).hasSize(Integer.parseInt(fields[1]));
            // lrs counts a ray once for each vertex that it leaves.
            assertThat(region.unboundedEdgeCount()).as(line).isEqualTo(Long.parseLong(fields[2]));
            Polyhedron again = Polyhedron.of(Hull.of(region.generators(), settings), settings);
            assertThat(again.generators().vertices())
                    .as(line)
                    .isEqualTo(region.generators().vertices());
        }
    }
}
