package org.tolchain.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tolchain.Documents.assertLimits;
import static org.tolchain.Documents.estimate;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Document;
import org.tolchain.io.Samples;
import org.tolchain.notice.Warning;
import org.tolchain.stack.model.BjorkeTable;
import org.tolchain.stats.Trial;

/** Expected values are from SciPy, from closed forms, or as the sources print them. */
class ModelsTest {
    private static Document listed(String dimensions, String links, String settings) {
        return Documents.of("'dimensions': [" + dimensions + "], 'stacks': [{'id': 'gap', " + settings + " 'links': ["
                + links + "]}]");
    }

    @ParameterizedTest
    @CsvSource({
        "grinder-head, worst-case, 0.088, 0.112, 1e-12",
        "grinder-head, rss, 0.0926515308, 0.1073484692, 1e-9",
        "grinder-head, modified-rss, 0.0889772962, 0.1110227038, 1e-9",
        "grinder-head, spotts, 0.0903257654, 0.1096742346, 1e-9",
        "grinder-head, bdam, 0.0920306928, 0.1059398476, 1e-8",
        "grinder-head, bjorke, 0.0920306928, 0.1059398476, 7e-5",
        "grinder-head, exact, 0.09207, 0.10598, 5e-6",
        "grinder-head, bdam-published, 0.092946, 0.1063706, 1e-6",
        "five-parts, exact, 1.9970362625, 1.9993413676, 4e-7",
        "five-parts, bjorke-published, 1.997796, 2.00013, 3e-6",
        "bearing-shaft, worst-case, 0.017, 0.783, 1e-9",
        "motor, worst-case, -0.034, 0.157, 1e-9",
        "bolted-bracket, worst-case, 0.05, 2.95, 1e-9",
        "clutch, worst-case, 4.0838133, 5.4404808, 1e-6",
        "clutch, rss, 4.361087, 5.259989, 1e-5",
        "clutch, monte-carlo, 4.338311, 5.241012, 0.007"
    })
    void theSamplesGiveTheirKnownAnswers(String sample, String model, double lower, double upper, double margin) {
        assertLimits(estimate(Samples.open(sample), model).limits(), lower, upper, margin);
    }

    @Test
    void theVerdictCountsEachSideAndNamesTheLinkToBlame() {
        Stack stack = Documents.chain(Samples.open("grinder-head")).stack().orElseThrow();
        Result result = Result.of(stack, Models.usual(), Trial.usual());
        assertThat(result.verdict("in")).isEqualTo("0.09207 to 0.10598 in: 1,385 ppm outside the limits");
        assertThat(result.passes(result.estimates().get("worst-case"))).isFalse();
        // A beta's variance is w²·αβ/((α + β)²(α + β + 1)): 2.8241e-6, 0.5128e-6 and 2.8083e-6.
        assertThat(stack.shares().get(stack.ids().indexOf("housing"))).isCloseTo(0.5128 / 6.1452, within(1e-4));
    }

    @Test
    void meanShiftAddsShiftsLinearlyAndTheRestInQuadrature() {
        Document document = listed(
                "{'id': 'A', 'value': '40 ±0.6', 'process': {'meanShift': 0.5}}, {'id': 'B', 'value': '20 ±0.25', 'process': {'meanShift': 0.2}}",
                "{'dimension': 'A'}, {'dimension': 'B', 'sensitivity': -2}",
                "");
        assertLimits(estimate(document, "mean-shift").limits(), -0.9, 0.9, 1e-12);
    }

    @Test
    void aDimensionMetTwiceIsOneLinkAndConfidenceScalesRss() {
        Document document = listed(
                "{'id': 'A', 'value': '10 ±0.3'}",
                "{'dimension': 'A'}, {'dimension': 'A'}",
                "'confidence': 95, 'limits': {'upper': 20.8},");
        Estimate rss = estimate(document, "rss");
        assertLimits(rss.limits(), 20 - 0.2 * 1.959964, 20 + 0.2 * 1.959964, 1e-6);
        assertThat(rss.outside().above()).isCloseTo(3.16712e-5, withinPercentage(0.01));
        assertThat(rss.cpk(document.stacks().get(0).requirement()).orElseThrow())
                .isCloseTo(4.0 / 3, within(1e-9));
    }

    @Test
    void aWorstCaseExactlyOnItsLimitsPasses() {
        Stack stack = Documents.chain(listed(
                        "{'id': 'A', 'value': '0.1 ±0.1'}, {'id': 'B', 'value': '0.7 ±0.1'}",
                        "{'dimension': 'A', 'sensitivity': 3}, {'dimension': 'B'}",
                        "'limits': {'lower': 0.6, 'upper': 1.4},"))
                .stack()
                .orElseThrow();
        assertThat(Result.of(stack, List.of(Models.named("worst-case")), Trial.usual())
                        .passes())
                .isTrue();
    }

    @Test
    void adviceGivesTheTrueShareOutsideAModelsRange() {
        // Two uniforms of ±1: RSS is ±√2, and the triangle has (2 − √2)²/4 = 8.5786 % outside that.
        String uniform = "'value': '5 ±1', 'distribution': {'type': 'uniform'}}";
        Stack stack = Documents.chain(listed(
                        "{'id': 'A', " + uniform + ", {'id': 'B', " + uniform,
                        "{'dimension': 'A'}, {'dimension': 'B'}",
                        ""))
                .stack()
                .orElseThrow();
        Result result = Result.of(stack, Models.usual(), Trial.usual());
        assertThat(result.advice())
                .anySatisfy(advice -> assertThat(advice.message()).contains("rss", "2,700 ppm", "85,786 ppm"));
        assertThat(result.chiefAdvice())
                .isNotEmpty()
                .allSatisfy(advice -> assertThat(advice.message()).containsAnyOf("rss", "normal"));
        assertThat(result.warnings()).extracting(Warning::code).contains("exceeds-worst-case", "off-table");
    }

    @Test
    void heatGrowsEachPartByItsOwnExpansion() {
        Documents.assertWorstCase(Documents.of("""
                'parts': [{'id': 'h', 'expansion': 23}, {'id': 's', 'expansion': 11.5}],
                'dimensions': [{'id': 'H', 'part': 'h', 'value': '200.3 ±0.1'}, {'id': 'S', 'part': 's', 'value': '200 ±0.05'}],
                'stacks': [{'id': 'gap', 'temperature': -40, 'links': [{'dimension': 'H'}, {'dimension': 'S', 'sensitivity': -1}]}]
                """), 0.0117585, 0.3114135);
    }

    @ParameterizedTest
    @CsvSource({
        "99.73, 5, 0, 4.59, 0",
        "99.73, 6, 1, 4.98, 0.27",
        "99.73, 8, -2, 5.37, -1.01",
        "99.73, 10, 3, 5.53, 2.07",
        "99.73, 11, 2, 5.66, 1.75",
        "99.73, 14, 1, 5.81, 1.24",
        "99.73, 20, 0, 5.91, 0",
        "99.73, 30, 1, 5.96, 2.93",
        "99.9, 10, 1, 6.06, 0.74",
        "99.9, 14, 2, 6.29, 2.37",
        "99.5, 20, 1, 5.54, 1.90",
        "99.5, 25, -2, 5.56, -4.83"
    })
    void theGeneratedTablesMatchTheThesissAppendix(double confidence, int rw, int tenths, double tw, double mw) {
        BjorkeTable.Entry entry = new BjorkeTable(confidence).at(new BjorkeTable.Cell(rw, tenths, 1));
        assertThat(new double[] {entry.tw(), entry.mw()}).containsExactly(new double[] {tw, mw}, within(0.0101));
    }
}
