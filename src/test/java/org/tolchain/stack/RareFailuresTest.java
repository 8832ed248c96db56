package org.tolchain.stack;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;

/** Importance sampling, against tails that are known in closed form. */
class RareFailuresTest {
    private static Estimate simulated(String formula, String limits, String shape, String more) {
        return Documents.estimate(
                Documents.of("'dimensions': ["
                        + Stream.of("a", "b", "c")
                                .map(id -> "{'id': '" + id + "', 'value': '10 ±3'" + shape + "}")
                                .collect(joining(", "))
                        + "], " + more + "'stacks': [{'id': 's', 'formula': '" + formula + "', 'limits': {" + limits
                        + "}}]"),
                Models.SIMULATION);
    }

    private static void assertCounts(Estimate estimate, double truth) {
        assertThat(estimate.outside().total()).isCloseTo(truth, withinPercentage(3));
        assertThat(estimate.outside().total())
                .isCloseTo(truth, within(4 * estimate.figures().get("outsideError")));
        assertThat(estimate.figures().get("outsideError")).isLessThan(0.02 * truth);
    }

    @Test
    void aTailOfOneInAThousandMillionIsCounted() {
        assertCounts(simulated("a + b - c", "'lower': " + (10 - 6 * Math.sqrt(3)), "", ""), 9.8659e-10);
    }

    @Test
    void buildsThatFailInTwoWaysAreCountedInBoth() {
        assertCounts(simulated("abs(a - b) + 0 * c", "'upper': " + 6 * Math.sqrt(2), "", ""), 2 * 9.8659e-10);
        assertCounts(simulated("max(a, max(b, c))", "'upper': 16", "", ""), 3 * 9.8659e-10);
    }

    @Test
    void soAreThoseThatFailAllRound() {
        assertCounts(simulated("hypot(a - 10, b - 10) + 0 * c", "'upper': 6", "", ""), Math.exp(-18));
    }

    @Test
    void boundedSizesAreCountedNearTheirCornerAndNeverBeyond() {
        String uniform = ", 'distribution': {'type': 'uniform'}";
        assertCounts(simulated("a + b + c", "'upper': 38.99", uniform, ""), Math.pow(0.01 / 6, 3) / 6);
        assertThat(simulated("a + b + c", "'upper': 39.01", uniform, "")
                        .outside()
                        .total())
                .isZero();
    }

    @Test
    void correlationIsHonoured() {
        assertCounts(
                simulated(
                        "a + b + 0 * c",
                        "'upper': " + (20 + 6 * Math.sqrt(3)),
                        "",
                        "'correlations': [{'dimensions': ['a', 'b'], 'rho': 0.5}], "),
                9.8659e-10);
    }
}
