package org.tolchain.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.Warning;
import org.tolchain.process.Capability;
import org.tolchain.process.Catalogue;
import org.tolchain.process.Machining;
import org.tolchain.stack.Requirement;

class AllocationTest {
    private static final String GAP =
            "{'id': 'gap', 'limits': {'lower': 17.5, 'upper': 18.5}, 'links': [{'dimension': 'A'}, {'dimension': 'B', 'sensitivity': -1}, {'dimension': 'C', 'sensitivity': -1}]}";

    private static Document document(String stacks) {
        return Documents.of("""
                'dimensions': [{'id': 'A', 'value': '27 ±0.3', 'weight': 4, 'cost': {'scale': 9}}, {'id': 'B', 'value': '8 ±0.1', 'cost': {'scale': 1}}, {'id': 'C', 'value': '1 ±0.3', 'fixed': true}],
                'stacks': [%s]""".formatted(stacks));
    }

    private static Allocation allocate(Document document, Request.Method method, String model) {
        return Allocation.of(
                document, Request.of(document.stacks(), method).by(method, model), () -> Catalogue.builtIn(""));
    }

    private static double[] tolerances(Allocation allocation) {
        return allocation.lines().stream()
                .mapToDouble(Allocation.Line::tolerance)
                .toArray();
    }

    /** The room of 0.5 leaves 0.2 by worst case and 0.4 by RSS. Least cost goes as √scale by the one, and ∛scale by the other. */
    @ParameterizedTest
    @CsvSource({
        "EQUAL, worst-case, 0.1, 0.1",
        "PROPORTIONAL, worst-case, 0.15, 0.05",
        "PRECISION, worst-case, 0.12, 0.08",
        "WEIGHTS, worst-case, 0.16, 0.04",
        "LEAST_COST, worst-case, 0.15, 0.05",
        "EQUAL, rss, 0.282843, 0.282843",
        "EQUAL, exact, 0.282843, 0.282843",
        "LEAST_COST, rss, 0.360504, 0.173312",
        "LEAST_COST, mean-shift, 0.360504, 0.173312",
        "CAPABILITY, exact, 0.379473, 0.126491"
    })
    void eachMethodGivesItsClosedForm(Request.Method method, String model, double a, double b) {
        Allocation allocation = allocate(document(GAP), method, model);
        assertThat(tolerances(allocation)).containsExactly(new double[] {a, b, 0.3}, within(2e-5));
        assertThat(Documents.estimate(allocation.applied(), model).limits().upper())
                .isBetween(18.49, 18.5 + 1e-11);
    }

    @ParameterizedTest
    @EnumSource(names = {"EQUAL", "LEAST_COST"})
    void aSharedDimensionSatisfiesEveryStackAndTheOthersTakeWhatItLeaves(Request.Method method) {
        Document document = document(GAP + ", {'id': 'own', 'limits': {'upper': 8.02}, 'links': [{'dimension': 'B'}]}");
        assertThat(tolerances(allocate(document, method, "worst-case")))
                .containsExactly(new double[] {0.18, 0.02, 0.3}, within(2e-5));
        assertThat(Allocation.of(
                                document,
                                Request.of(document.stacks().subList(0, 1), method),
                                () -> Catalogue.builtIn(""))
                        .warnings())
                .extracting(Warning::code)
                .contains("not-met");
    }

    @Test
    void theFixedLinksInTheWayAreNamedAndRecentringMakesRoom() {
        Document offCentre = document(GAP.replace("17.5", "17.8").replace("18.5", "18.8"));
        assertThatThrownBy(() -> allocate(offCentre, Request.Method.EQUAL, "worst-case"))
                .hasMessageContainingAll("fixed", "C ±0.3");
        assertThat(allocate(Allocation.recentred(offCentre, "gap", "B"), Request.Method.EQUAL, "worst-case")
                        .applied()
                        .get(Dimension.class, "B")
                        .size()
                        .nominal()
                        .number())
                .isEqualTo(7.7);
    }

    @Test
    void leastCostStaysWithinAProcessAndSaysWhenItsCostIsRelative() {
        Document document = document(GAP)
                .edit(
                        Dimension.class,
                        "B",
                        b -> b.with(Dimension.Allowance.FREE)
                                .with(Machining.UNKNOWN.by("Milling", new Capability(0, 10, false, 0.06, 0.11))));
        Allocation allocation = allocate(document, Request.Method.LEAST_COST, "worst-case");
        assertThat(tolerances(allocation)).containsExactly(new double[] {0.14, 0.06, 0.3}, within(2e-5));
        assertThat(allocation.warnings()).extracting(Warning::code).containsExactly("relative-cost");
    }

    private static Document allocated(Document document, String model) {
        return Allocation.of(
                        document,
                        Request.of(document.stacks().subList(0, 1), Request.Method.EQUAL)
                                .by(Request.Method.EQUAL, model),
                        () -> Catalogue.builtIn(""))
                .applied();
    }

    @Test
    void anIsoClassStaysWholeUnlessItIsFreedAndThenMovesByGrades() {
        Document fit = Documents.assembly("allocated-fit");
        assertThat(allocated(fit, "worst-case").get(Dimension.class, "bore").size())
                .hasToString("25 H7");
        // With three equal tolerances t, the gap runs from 0.5 − 2t to 0.5 + 4t, so t is 0.055. IT10 is 84 µm, and IT11
        // is 130.
        assertThat(allocated(fit.edit(Dimension.class, "bore", bore -> bore.fixed(false)), "worst-case")
                        .dimensions())
                .extracting(size -> size.size().toString())
                .containsExactly("25 H10", "10 ±0.0549", "14.5 ±0.0549");
    }

    @Test
    void everySizeBehindContactsThatCompeteIsAllocated() {
        Document cover = Documents.assembly("cover")
                .edit(StackSpec.class, "gap", spec -> spec.with(new Requirement(32.9, 33.24)));
        // At worst the cover stands 0.04 + 3t off the housing, whose length and the flange add 2t.
        assertThat(allocated(cover, "worst-case")
                        .get(Dimension.class, "length")
                        .size()
                        .toString())
                .matches("28 ±0\\.0(4|399)");
        assertThat(Documents.estimate(allocated(cover, "exact"), "monte-carlo")
                        .limits()
                        .lower())
                .isCloseTo(32.9, within(0.003));
    }
}
