package org.tolchain.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

/** The limits are from the tables of ISO 286-2. */
class SizeLimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25 x8                | 25.064  | 25.097
            25 X7                | 24.923  | 24.944
            25 H7 (+21/0)        | 25      | 25.021
            25 H7 (+21/0 µm)     | 25      | 25.021
            25 g6 (-7/-20)       | 24.98   | 24.993
            25 H7 (+0.02/0)      | 25      | 25.02
            630 H7               | 630     | 630.07
            630 N7               | 629.886 | 629.956
            1000 K7              | 999.91  | 1000
            3150 u6              | 3153.2  | 3153.335
            25 RC4 (+0.03/0)     | 25      | 25.03
            """)
    void aClassGivesItsTabledLimits(String text, double lower, double upper) {
        Documents.assertLimits(
                SizeLimits.of(Size.parse(text), Unit.MM, null).orElseThrow().limits(), lower, upper, 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 MAX          | no lower limit
            min. 12         | no upper limit
            M8x1.25-6H      | thread
            4X M6 THRU      | thread
            1/4-20          | thread
            10-32           | thread
            .250-20 UNC-2B  | thread
            Ø10 H8/f7       | two sizes
            25 H7 (+0.2/0)  | 25 to 25.021 by its class, but 25 to 25.2
            20 h7 ±0.1      | 19.979 to 20 by its class, but 19.9 to 20.1
            25 H7 (+0.1/0)  | 25 to 25.021 by its class, but 25 to 25.1
            20/-0.1         | limits
            """)
    void whatHasNoTwoLimitsSaysWhyAndTakesNoGeneralTolerance(String text, String says) {
        Size size = Size.stored(text, Unit.MM);
        assertThat(SizeLimits.of(size, Unit.MM, new GeneralTolerance.ByClass("m")))
                .isEmpty();
        assertThat(SizeLimits.objection(size, Unit.MM)).get().asString().contains(says);
        assertThat(Size.stored(size.toString(), Unit.MM)).isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource({
        "M8x1.25-6H, 8",
        "Tr20x4, 20",
        "1/4-20, 6.35",
        "'#10-32', 4.826",
        "1-8 UNC, 25.4",
        "1 1/4-7 UNC-2A, 31.75"
    })
    void aThreadKnowsItsMajorDiameter(String text, double millimetres) {
        assertThat(Size.parse(text, Unit.MM).nominalIn(Unit.MM)).isCloseTo(millimetres, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"630 x8", "630 H0", "3200 H7", "630 J7"})
    void aClassThatTheStandardLacksIsRefused(String text) {
        assertThatThrownBy(() -> SizeLimits.check(Size.parse(text), Unit.MM)).hasMessageContaining("ISO 286");
    }
}
