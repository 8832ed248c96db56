package org.tolchain.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.size.Interval;

class QuantileTableTest {
    /** Sampling alone could not see one in a billion, so the random bits are chosen. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta(2; 6)",
                "beta(0.5; 0.5)",
                "beta(300; 4)",
                "uniform",
                "triangular(0.3)",
                "sine",
                "truncated-normal(3.1)"
            })
    void drawsEachTailAsTheExactModelHasIt(String label) {
        Spread spread = ShapeNames.parse(label).on(new Interval(0, 1));
        Distribution exact = Convolution.of(List.of(spread));
        QuantileTable table = new QuantileTable(spread.body());
        for (double tail = 0.49; tail > 1e-9; tail /= 3.3) {
            long bits = (long) (tail * 0x1p54) << 11;
            assertThat(table.draw(bits)).isCloseTo(exact.lowerLimit(tail), within(1e-3 * exact.sigma()));
            assertThat(table.draw(bits | 1)).isCloseTo(exact.upperLimit(tail), within(1e-3 * exact.sigma()));
        }
    }
}
