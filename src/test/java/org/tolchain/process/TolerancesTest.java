package org.tolchain.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tolchain.Documents.assertLimits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

class TolerancesTest {
    /** The file is a second transcription of ISO 286-2, from georgievm/py-tkinter-iso-fits. */
    @Test
    void everyRowOfAnIndependentIso286TableAgrees() {
        List<CapabilityTable.Row> rows = CapabilityTable.named("iso286-check").rows();
        assertThat(rows)
                .hasSize(1475)
                .allSatisfy(row -> DoubleStream.of(row.number("over_mm") + 0.001, row.number("to_mm"))
                        .forEach(size -> assertLimits(
                                Iso286.deviations(size, row.text("class")),
                                row.number("lower_um"),
                                row.number("upper_um"),
                                1e-9)));
    }

    @ParameterizedTest
    @CsvSource({"10, t6", "25, H19", "25, Q7", "3151, H7", "10, j8", "0.8, a11"})
    void aClassThatDoesNotExistIsRefused(double size, String name) {
        assertThatThrownBy(() -> Iso286.limits(size, name))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(name);
    }

    @Test
    void aFitGivesItsClearance() {
        assertThat(new Fit(25, "H7", "p6").clearance()).isEqualTo(new Interval(-0.035, -0.001));
        assertThat(Stream.of("g6", "k6", "p6").map(shaft -> new Fit(25, "H7", shaft).kind()))
                .containsExactly("clearance", "transition", "interference");
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.1",
        "6, 0.1",
        "6.01, 0.2",
        "30, 0.2",
        "37, 0.3",
        "4000, 2",
        "1 in, 0.2",
        "0.4,",
        "4001,",
        "(37),",
        "30°,"
    })
    void iso2768CoversItsRowsAndNothingElse(String size, Double half) {
        assertThat(SizeLimits.of(Size.parse(size), Unit.MM, GeneralTolerance.ByClass.parse("ISO 2768-mK"))
                        .map(found -> Math.rint(found.limits().halfWidth() * 1e6) / 1e6))
                .isEqualTo(Optional.ofNullable(half));
    }

    @Test
    void writtenDecimalsChooseTheGeneralTolerance() {
        GeneralTolerance block = new GeneralTolerance.ByDecimals(new TreeMap<>(Map.of(2, 0.01, 3, 0.005)));
        assertThat(Stream.of("2.50", "2.500", "2.5")
                        .map(size -> SizeLimits.of(Size.parse(size), Unit.IN, block)
                                .map(SizeLimits::limits)
                                .orElse(null)))
                .containsExactly(new Interval(2.49, 2.51), new Interval(2.495, 2.505), null);
    }

    @Test
    void theFlatnessModelPlacesTheBand() {
        // MX = 2 − 0.7·(0.010 − 0.0025) + 0.78·(0.0025 − 0.0004) = 1.996388
        Machining process = new Machining("", null, 0.0004, -0.7, 0.78);
        assertLimits(process.band(Interval.around(2, 0.01), 0.005), 1.995988, 1.996788, 1e-12);
        assertThatThrownBy(() -> process.band(Interval.around(2, 0.01), 0.0007))
                .hasMessageContaining("does not fit in the flatness zone");
        assertThatThrownBy(() -> process.band(Interval.around(2, 0.01), 0.03))
                .hasMessageContaining("wider than the size tolerance");
    }
}
