package org.tolchain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolchainCommandTest {
    private static final String GRINDER = "sample-assemblies/grinder-head.tol.json";

    private record Run(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(
                TolchainCommand.execute(
                        List.of(arguments),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        file -> out.append("window " + file)),
                out.toString(),
                err.toString());
    }

    @Test
    void analyzePrintsTheSameFiguresInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(run("analyze", GRINDER).out())
                    .contains("PASS  0.09207 to 0.10598 in: 1,385 ppm", "bjorke", "46.0 %")
                    .doesNotContain("published");
            JsonNode json = run("analyze", GRINDER, "--json").json();
            assertThat(json.at("/stacks/0/models/worst-case/lower").asDouble()).isEqualTo(0.088);
            assertThat(json.at("/yield").asDouble()).isCloseTo(1 - 1385e-6, within(1e-6));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void checkFailsOnlyWhenTheModelLeavesTheLimits() {
        assertThat(Stream.of(
                                run("analyze", GRINDER, "--check"),
                                run("analyze", GRINDER, "--check", "--model", "worst-case"),
                                run("analyze", GRINDER, "--model", "worst-case"))
                        .map(Run::status))
                .containsExactly(0, 1, 0);
    }

    @Test
    void facesArePickedByPoints() throws IOException {
        assertThat(run(
                                "analyze",
                                GRINDER,
                                "--from",
                                "cap:6.5,-0.7",
                                "--to",
                                "0,1.2",
                                "--direction",
                                "horizontal",
                                "--json")
                        .json()
                        .at("/stacks/0/models/worst-case/lower")
                        .asDouble())
                .isEqualTo(-6.507);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyze absent.tol.json | absent.tol.json",
                "analyze FILE --model rms | rss",
                "analyze FILE --confidence 0.9973 | percentage",
                "analyze FILE --stack no | the stacks are gap",
                "analyze FILE --from 1,1 | go together",
                "analyze FILE --samples 5 | samples",
                "analyse | no such file or command",
                "convert FILE out.docx | .svg",
                "report FILE -o out.docx | .html",
                "report FILE -o out.pdf --date 2026-02-30 | no day",
                "analyze FILE --unit in | for a table",
                "lookup 30in --source trucks | 21",
                "lookup 25 g6/H7 | capitals"
            })
    void badInputExitsWithTwoAndNoStackTrace(String line, String says) {
        Run run = run(line.replace("FILE", GRINDER).split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(says).doesNotContain("\tat ");
    }

    @Test
    void inspectAndLookupGiveLimits() throws IOException {
        assertThat(run("inspect", GRINDER, "--json")
                        .json()
                        .at("/dimensions/0/upper")
                        .asDouble())
                .isEqualTo(5.002);
        assertThat(run("inspect", GRINDER).out()).contains("4.998  5.002  toleranced");
        assertThat(run("lookup", "25 H7/p6").out()).contains("-0.035 to -0.001 mm (interference fit)");
        assertThat(run("lookup", "0.8in").out())
                .containsPattern("Broaching +±0.00025 +±0.001 ")
                .contains("(estimated)");
    }

    @Test
    void theShopsProcessesAreImportedLookedUpAndRemoved(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("shop.csv"), "name,unit,over,to,finest,coarsest\nJig grinding,mm,0,900,0.002,0.01\n");
        assertThat(run("processes", "--import", table.toString()).status()).isZero();
        assertThat(run("lookup", "800", "--json")
                        .json()
                        .at("/processes/0/finest")
                        .asDouble())
                .isEqualTo(0.002);
        assertThat(run("processes", "--remove", "jig grinding").out()).doesNotContain("Jig");
    }

    @Test
    void withNoCommandTheWindowOpens() {
        assertThat(run(GRINDER).out()).contains("window", "grinder-head");
    }

    @Test
    void aTableIsCorrectedByOptionsAndNeverOverwritten(@TempDir Path folder) throws IOException {
        String table = Files.writeString(folder.resolve("a.csv"), "Teil,X,Y\nA,2,0.1\nB,9,9\n")
                .toString();
        assertThat(run("analyze", table).err()).contains("a.csv", "--column");
        JsonNode json = run(
                        "analyze",
                        table,
                        "--column",
                        "x=size",
                        "--column",
                        "3=band",
                        "--skip",
                        "3",
                        "--unit",
                        "in",
                        "--json")
                .json();
        assertThat(json.at("/unit").asText()).isEqualTo("in");
        assertThat(json.at("/stacks/0/models/worst-case/upper").asDouble()).isEqualTo(2.05);
        assertThat(run("convert", table, table, "--column", "x=size", "--column", "3=band")
                        .err())
                .contains("being read");
    }

    private static String assembly(String name) {
        return "src/test/resources/org/tolchain/chain/" + name + ".tol.json";
    }

    @Test
    void twoFacesWithNoDirectionGiveTheirGapWhicheverIsFirst() throws IOException {
        for (List<String> picks :
                List.of(List.of("block:50.5,6", "housing:50,16"), List.of("housing:50,16", "block:50.5,6"))) {
            JsonNode stack = run("analyze", assembly("overlap"), "--from", picks.get(0), "--to", picks.get(1), "--json")
                    .json()
                    .at("/stacks/0");
            assertThat(stack.at("/models/worst-case/upper").asDouble()).isCloseTo(-0.35, within(1e-9));
            assertThat(stack.get("interference").asDouble()).isCloseTo(1, within(1e-9));
            assertThat(stack.get("passes").asBoolean()).isFalse();
        }
    }

    @Test
    void aPartIsPushedEitherWay() throws IOException {
        assertThat(run(
                                "analyze",
                                assembly("pushed"),
                                "--from",
                                "plate:0,5",
                                "--to",
                                "pin:22,12",
                                "--direction",
                                "horizontal",
                                "--push",
                                "pin:180",
                                "--json")
                        .json()
                        .at("/stacks/0/models/worst-case/lower")
                        .asDouble())
                .isCloseTo(21.52, within(1e-9));
    }

    @Test
    void theWorstBuildIsListedAndDrawn(@TempDir Path pictures) throws IOException {
        assertThat(run("analyze", assembly("cover"), "--stack", "gap", "--worst-builds")
                        .out())
                .contains("closes in 22 %", "19.9", "5.2");
        Path picture = pictures.resolve("greatest.svg");
        assertThat(run("convert", assembly("cover"), picture.toString(), "--stack", "gap", "--worst-build", "upper")
                        .status())
                .isZero();
        assertThat(Files.readString(picture)).contains("depth 19.9", "33.45 mm");
    }
}
