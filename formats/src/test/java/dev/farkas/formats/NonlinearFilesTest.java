package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonlinearFilesTest {
    private static final String HEADER =
            "g3 1 1 0\n2 0 1 0 0\n0 1\n0 0\n0 2 0\n0 0 0 1\n0 0 0 0 0\n0 2\n0 0\n0 0 0 0 1\n";
    private static final String QPS = "NAME\nROWS\n N obj\nCOLUMNS\n x obj 1\n y obj 0\nRHS\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path folder;

    /** A model of two free variables, in which v2 is defined as 3 v0 + v1². */
    private static String nl(String objective) {
        return HEADER + "V2 1 0\n0 3\no77\nv1\nO0 0\n" + objective.replace(' ', '\n')
                + "\nb\n3\n3\nk1\n0\nG0 2\n0 0\n1 0\n";
    }

    private NonlinearProgram read(String name, String text, ReadOptions options) throws IOException {
        return (NonlinearProgram)
                ModelFiles.read(Files.writeString(folder.resolve(name), text), options, warnings::add);
    }

    private NonlinearProgram read(String name, String text) throws IOException {
        return read(name, text, ReadOptions.defaults());
    }

    private static double objectiveAt(NonlinearProgram program, double... point) {
        return program.check(new NonlinearCertificate.Feasible(RealVector.of(point)), Precision.TOLERANCE)
                .objective()
                .orElseThrow()
                .doubleValue();
    }

    /** At (0.5, 2). */
    @ParameterizedTest
    @CsvSource({
        "o0 v0 v1, 2.5",
        "o1 v0 v1, -1.5",
        "o2 v0 v1, 1",
        "o3 v0 v1, 0.25",
        "o5 v0 v1, 0.25",
        "o6 v1 v0, 1.5",
        "o11 3 v1 v0 n1, 0.5",
        "o12 3 v0 v1 n1, 2",
        "o13 v0, 0",
        "o14 v0, 1",
        "o15 o16 v1, 2",
        "o54 3 v0 v1 v2, 8",
        "o37 v0, 0.4621171573",
        "o38 v0, 0.5463024898",
        "o39 v1, 1.4142135624",
        "o40 v0, 0.5210953055",
        "o41 v0, 0.4794255386",
        "o42 v1, 0.3010299957",
        "o43 v1, 0.6931471806",
        "o44 v0, 1.6487212707",
        "o45 v0, 1.1276259652",
        "o46 v0, 0.8775825619",
        "o47 v0, 0.5493061443",
        "o48 v0 v1, 0.2449786631",
        "o49 v0, 0.4636476090",
        "o50 v0, 0.4812118251",
        "o51 v0, 0.5235987756",
        "o52 v1, 1.3169578969",
        "o53 v0, 1.0471975512",
        "o76 v1 n3, 8",
        "o78 n3 v1, 9",
        "o35 o22 v0 v1 v0 o43 n-1, 0.5",
        "o35 o21 o23 v0 v0 o29 v0 v1 v0 v1, 2",
        "o35 o20 o24 v0 v1 o28 v1 v1 v0 v1, 0.5",
        "o35 o34 o30 v0 v1 v0 v1, 2"
    })
    void eachOperatorHasItsMeaning(String expression, double value) throws IOException {
        assertThat(objectiveAt(read("m.nl", nl(expression)), 0.5, 2)).isCloseTo(value, within(1e-9));
    }

    @Test
    void aDeepExpressionAndAFileFromWindowsAreRead() throws IOException {
        assertThat(objectiveAt(read("m.nl", nl("o16 ".repeat(50_000) + "v2")), 0.5, 2))
                .isEqualTo(5.5);
        assertThat(objectiveAt(read("M.NL", "\ufeff" + nl("v2").strip().replace("\n", " \r\n")), 0.5, 2))
                .isEqualTo(5.5);
    }

    @Test
    void namesComeFromTheFileBesideTheModelIfItFits() throws IOException {
        Files.writeString(folder.resolve("m.col"), "flow[a,b]\nheat\n");
        assertThat(read("m.nl", nl("v2")).variableNames()).containsExactly("flow[a,b]", "heat");
        Files.writeString(folder.resolve("m.col"), "stale\n");
        assertThat(read("m.nl", nl("v2")).variableNames()).containsExactly("x1", "x2");
        assertThat(warnings).singleElement().asString().contains("does not fit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g3 1|b3 1|have AMPL write text",
                "o77|o64|m.nl:13: Farkas does not support the operator o64",
                "v1|v7|the variable 7 has not been defined",
                "0 3|0 nan|m.nl:12",
                "2 0 1 0 0|900000000 0 1 0 0|m.nl:"
            })
    void aFaultNamesItsCause(String old, String replacement, String message) {
        assertThatThrownBy(() -> read("m.nl", nl("v2").replace(old, replacement)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileThatIsCutAfterAnyLineIsRefused() {
        List<String> lines = nl("v2").lines().toList();
        for (int kept = 1; kept < lines.size(); kept++) {
            String text = String.join("\n", lines.subList(0, kept));
            assertThatThrownBy(() -> read("m.nl", text)).hasMessageContaining("cut short");
        }
    }

    @Test
    void integerVariablesNeedRelax() throws IOException {
        String ampl = nl("v2").replace("0 0 0 0 0", "0 0 0 0 1");
        String lp = "min\n [ x ^ 2 ] / 2\nst\n x + y >= 1\ngeneral\n x\nend\n";
        assertThatThrownBy(() -> read("m.nl", ampl)).hasMessageContaining("--relax");
        assertThatThrownBy(() -> read("m.lp", lp)).hasMessageContaining("--relax");
        assertThat(read("m.nl", ampl, ReadOptions.defaults().withRelax(true)).variableCount())
                .isEqualTo(2);
        assertThat(read("m.lp", lp, ReadOptions.defaults().withRelax(true)).isQuadratic())
                .isTrue();
    }

    /** Each is x + x² + 3xy + 2y², which is 42 at (2, 3). */
    @Test
    void everySpellingOfAQuadraticObjectiveMeansTheSame() throws IOException {
        List<NonlinearProgram> programs = List.of(
                read("a.qps", QPS + "QUADOBJ\n x x 2\n x y 3\n y y 4\nENDATA\n"),
                read("b.qps", QPS + "QMATRIX\n x x 2\n x y 3\n y x 3\n y y 4\nENDATA\n"),
                read("c.mps", QPS + "QSECTION obj\n x x 2\n y x 3\n y y 4\nENDATA\n"),
                read("d.lp", "min\n obj: x + [ 2 x ^ 2 + 6 x * y\n + 4 y^2 ] / 2\nend\n"),
                read("e.lp", "min\n x - [-2x^2 - 6 y*x - 4 y * y]/2\nend\n"));
        assertThat(programs)
                .allSatisfy(program -> assertThat(objectiveAt(program, 2, 3)).isEqualTo(42));
    }

    @Test
    void quadraticTermsThatCouldMeanTwoThingsAreRefused() {
        for (String text : List.of("QUADOBJ\n x y 3\n y x 3\n", "QMATRIX\n x y 3\n", "QUADOBJ\n x z 3\n")) {
            assertThatThrownBy(() -> read("m.qps", QPS + text + "ENDATA\n"))
                    .as(text)
                    .isInstanceOf(FormatException.class);
        }
        for (String text : List.of(
                "min\n [ x ^ 2 ]\nend\n", "min\n x\nst\n [ x ^ 2 ] / 2 <= 1\nend\n", "min\n [ x ^ 3 ] / 2\nend\n")) {
            assertThatThrownBy(() -> read("m.lp", text)).as(text).isInstanceOf(FormatException.class);
        }
    }
}
