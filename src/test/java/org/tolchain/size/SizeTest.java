package org.tolchain.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.notice.BadInput;

class SizeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 ±0.1               | 19.9     | 20.1     | 20 ±0.1
            20 +/- .1             | 19.9     | 20.1     | 20 ±0.1
            20+-0,1               | 19.9     | 20.1     | 20 ±0.1
            20 -0.1/+0.2          | 19.9     | 20.2     | 20 +0.2/-0.1
            ⌀20 +0.2 −0.1         | 19.9     | 20.2     | Ø20 +0.2/-0.1
            20 0/-0.1             | 19.9     | 20       | 20 0/-0.1
            20 -0.1               | 19.9     | 20       | 20 0/-0.1
            6 +0.035/+0.022       | 6.022    | 6.035    | 6 +0.035/+0.022
            19.95-20.1            | 19.95    | 20.1     | 20.1/19.95
            2X R2.50 ±0.10 TYP    | 2.4      | 2.6      | 2X R2.50 ±0.10 TYP
            1 1/2 ±1/64           | 1.484375 | 1.515625 | 1 1/2 ±1/64
            1 in ±0.01            | 0.99     | 1.01     | 1 ±0.01 in
            1,250 ±0,005          | 1.245    | 1.255    | 1.250 ±0.005
            30° ±0°30'            | 29.5     | 30.5     | 30° ±0.5°
            100 ±1%               | 99       | 101      | 100 ±1%
            20 +-50 um            | 19.95    | 20.05    | 20 ±50µm
            20 +21/0 µm           | 20       | 20.021   | 20 +21/0µm
            1in ±25.4µm           | 0.999    | 1.001    | 1 ±25.4µm in
            20 ±0.1 (E)           | 19.9     | 20.1     | 20 ±0.1 Ⓔ
            □20 ±0.1              | 19.9     | 20.1     | □20 ±0.1
            S⌀20 ±0.1             | 19.9     | 20.1     | SØ20 ±0.1
            R0.5 max.             | 0        | 0.5      | R0.5 MAX
            0.2/-0.1              | -0.1     | 0.2      | 0.2/-0.1
            2x10 ±0.1             | 9.9      | 10.1     | 2X 10 ±0.1
            20 BSC                | 20       | 20       | [20]
            25 H7 (+0.021/0)      | 25       | 25.021   | 25 H7 (+0.021/0)
            """)
    void readsSizesAsPeopleWriteThem(String text, double lower, double upper, String tidy) {
        Size size = Size.parse(text);
        assertThat(size.writtenLimits(Unit.MM)).contains(new Interval(lower, upper));
        assertThat(size).hasToString(tidy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 ±O.1      | O.1
            1,250        | 1.250 or 1250
            20-10        | two limits or one deviation
            20 0.2/0.1   | deviation
            1.5x45°      | chamfer
            1e999        | exponent
            [20 ±0.1]    | basic
            20mm ±0.1in  | two units
            20/-0.1      | the limits -0.1 to 20, or 20 with a deviation
            300/0.2      | limits
            25 +21/0     | 21 µm
            25x8         | 25 sizes of 8, or the class x8
            50µm         | only a tolerance
            30° ±50µm    | no unit of length
            10 f7/h8     | capitals
            15/16        | inch fraction
            1.2.3        | decimal marks
            """)
    void refusesWhatCouldMeanTwoThings(String text, String says) {
        assertThatThrownBy(() -> Size.parse(text, Unit.MM))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(says);
    }

    @Test
    void aBareNumberHasNoToleranceRatherThanZero() {
        assertThat(Size.parse("20").writtenLimits(Unit.MM)).isEmpty();
        assertThat(Stream.of("20", "20 ±0", "(20)", "20 REF", "[20]")
                        .map(Size::parse)
                        .map(Size::role))
                .containsExactly("untoleranced", "toleranced", "reference", "reference", "basic");
    }

    @Property(seed = "1", tries = 4000)
    void anyTextIsRefusedOrReadsBackTheSame(
            @ForAll
                    @Chars({'0', '1', '2', '5', '.', ',', ' ', '/', '+', '-', '±', 'H', 'X', 'R', '°', '(', ')'})
                    @StringLength(max = 9)
                    String text) {
        Size size;
        try {
            size = Size.parse(text);
        } catch (BadInput e) {
            assertThat(e.getMessage()).isNotBlank();
            return;
        }
        assertThat(Size.parse(size.toString()).writtenLimits(Unit.MM)).isEqualTo(size.writtenLimits(Unit.MM));
    }
}
