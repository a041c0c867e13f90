package dev.farkas.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.number.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "1., 1, false",
        ".5, 1/2, false",
        "1D2, 100, false",
        "+1e+02, 100, false",
        "-0.0e9, 0, false",
        "1.500000000000000000000000, 3/2, false",
        "0.000123456789012345, 123456789012345/1000000000000000000, false",
        "9007199254740993, 9007199254740993, true",
        "-9/10, -9/10, true"
    })
    void aNumberMeansWhatItSaysAndIsAFractionOnlyIfItMustBe(String text, String exact, boolean fraction)
            throws TextFault {
        Real number = NumberParser.parse(text, 1);
        assertThat(number.exact()).isEqualTo(Rational.parse(exact));
        assertThat(number.fraction() != null).isEqualTo(fraction);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "-", ".", "e5", "1e", "1e+", "1.2.3", "0x10", "1f", "1/0", "1/", "1/2/3", "nan", "1e-400", "\u0661"
            })
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> NumberParser.parse(text, 1)).isInstanceOf(TextFault.class);
    }

    @Property(seed = "1", tries = 5000)
    void decimalsAgreeWithTheStandardLibrary(@ForAll long seed) throws TextFault {
        Random random = new Random(seed);
        int scale = random.nextBoolean() ? random.nextInt(50) - 25 : random.nextInt(600) - 280;
        BigDecimal decimal = new BigDecimal(new BigInteger(random.nextInt(80), random), scale);
        String text = random.nextBoolean() ? decimal.toString() : decimal.toPlainString();
        Real number = NumberParser.parse(text, 1);
        assertThat(number.value()).isEqualTo(Double.parseDouble(text));
        assertThat(number.exact()).isEqualTo(Rational.of(decimal));
    }

    @Property(seed = "2", tries = 5000)
    void aDoubleIsWrittenAsTheDecimalThatItStandsFor(@ForAll long seed) throws TextFault {
        double value = Double.longBitsToDouble(new Random(seed).nextLong());
        Assume.that(Double.isFinite(value));
        String text = new NumberWriter(new Warnings()).coefficient(Real.of(value));
        assertThat(Rational.parse(text)).isEqualTo(Rational.ofDecimal(value));
    }
}
