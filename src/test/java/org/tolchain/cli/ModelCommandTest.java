package org.tolchain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Idler;

class ModelCommandTest extends CommandRig {
    @Override
    String expanded(String line) {
        return line.replace("$", "sample-assemblies/idler.step");
    }

    @Test
    void inspectListsEveryToleranceInTheSectionOrNot() throws IOException {
        JsonNode read = json("inspect $ --section x=15");
        assertThat(read.get("section").toString()).startsWith("{\"plane\":\"x=15\",\"placed\":7,\"cut\":3,");
        // The axle, the bearing and the pulley fill a circle of 23.5.
        assertThat(read.at("/section/area").asDouble()).isCloseTo(Math.PI * 23.5 * 23.5, within(1e-6));
        assertThat(read.get("dimensions"))
                .hasSize(10)
                .filteredOn(size -> size.get("placed").asBoolean())
                .hasSize(2);
        assertThat(read.at("/dimensions/0/upper").asDouble()).isEqualTo(38.4);
        assertThat(read.at("/frames/0/reason").asText()).isEqualTo("the plane does not cut its faces");
    }

    @Test
    void aDocumentStaysLinkedToItsModel() throws IOException {
        Idler.model(38.3, true).save(folder.resolve("a.step"));
        assertThat(run("convert ~/a.step ~/a.tol.json")).isZero();
        assertThat(json("analyze ~/a.tol.json --section z=0 --from 49,10 --to 49.3,10 --model worst-case")
                        .at("/stacks/0/models/worst-case/upper")
                        .asDouble())
                .isCloseTo(0.75, within(1e-9));
        Idler.model(38.5, true).save(folder.resolve("a.step"));
        assertThat(json("inspect ~/a.tol.json").at("/warnings/0/code").asText()).isEqualTo("original-changed");
        assertThat(run("reload ~/a.tol.json -o ~/a.tol.json")).isZero();
        assertThat(out.toString()).contains("Axle 38.3 +0.1/0 → 38.5 +0.1/0.");
        assertThat(json("inspect ~/a.tol.json").get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inspect $ --section y=500                            | the plane y=500 cuts no part; along its normal, the model reaches from -40 to 40 mm
            inspect $ --section front                            | is not a plane such as y=0
            inspect $ --unit in                                  | a model has its own
            inspect sample-assemblies/motor.tol.json --section y=0 | --section is for a STEP file
            """)
    void aRefusalSaysWhy(String line, String says) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).contains(says);
    }
}
