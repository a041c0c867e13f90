package dev.farkas.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class RationalTest {
    /** Fractions whose parts lie on both sides of the size at which longs give way to big integers. */
    @Provide
    Arbitrary<Rational> fractions() {
        Arbitrary<BigInteger> parts = Combinators.combine(
                        Arbitraries.longs(), Arbitraries.of(-60, -40, -32, -2, -1, 0, 30))
                .as((value, shift) -> BigInteger.valueOf(value).shiftLeft(shift));
        return Combinators.combine(parts, parts.filter(part -> part.signum() != 0))
                .as(Rational::of);
    }

    @Property(seed = "1", tries = 3000)
    void arithmeticAgreesWithCrossMultiplication(@ForAll("fractions") Rational x, @ForAll("fractions") Rational y) {
        BigInteger ad = x.numerator().multiply(y.denominator());
        BigInteger cb = y.numerator().multiply(x.denominator());
        BigInteger bd = x.denominator().multiply(y.denominator());
        assertThat(x.add(y)).isEqualTo(Rational.of(ad.add(cb), bd)).hasSameHashCodeAs(Rational.of(ad.add(cb), bd));
        assertThat(x.subtract(y)).isEqualTo(Rational.of(ad.subtract(cb), bd));
        assertThat(x.multiply(y)).isEqualTo(Rational.of(x.numerator().multiply(y.numerator()), bd));
        assertThat(x.compareTo(y)).isEqualTo(ad.compareTo(cb));
        if (!y.isZero()) assertThat(x.divide(y)).isEqualTo(Rational.of(ad, cb));
        assertThat(Rational.parse(x.toString())).isEqualTo(x);
    }

    @Property(seed = "2")
    void roundsToTheNearestDouble(@ForAll("fractions") Rational x, @ForAll @IntRange(min = -340, max = 320) int power) {
        Rational scaled = x.multiply(Rational.parse("1e" + power));
        BigDecimal quotient =
                new BigDecimal(scaled.numerator()).divide(new BigDecimal(scaled.denominator()), new MathContext(900));
        assertThat(scaled.doubleValue()).isEqualTo(Double.parseDouble(quotient.toString()));
    }

    @Property(seed = "3")
    void aDecimalOfFifteenDigitsSurvivesADouble(
            @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
            @ForAll @IntRange(min = -40, max = 40) int power) {
        String text = digits + "e" + power;
        assertThat(Rational.ofDecimal(Double.parseDouble(text))).isEqualTo(Rational.parse(text));
    }

    @Property(seed = "4")
    void everyFiniteDoubleSurvivesItsDecimal(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L) + 0.0;
        if (Double.isFinite(value)) {
            assertThat(Rational.ofDecimal(value).doubleValue()).isEqualTo(value);
        }
    }

    @Property(seed = "5", tries = 300)
    void longNumbersAreReducedAndReconstructed(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger shared = new BigInteger(random.nextInt(3000), random).add(BigInteger.ONE);
        BigInteger top =
                new BigInteger(random.nextInt(3000), random).multiply(shared).negate();
        BigInteger bottom =
                new BigInteger(random.nextInt(3000), random).add(BigInteger.ONE).multiply(shared);
        Rational fraction = Rational.of(top, bottom);
        assertThat(fraction.denominator()).isEqualTo(bottom.divide(top.gcd(bottom)));

        BigInteger modulus = BigInteger.valueOf(1_000_000_007).pow(210);
        assertThat(Rational.reconstruct(top.multiply(bottom.modInverse(modulus)), modulus))
                .contains(fraction);
        assertThat(Rational.reconstruct(new BigInteger(7000, random), modulus)).isEmpty();
    }

    @Test
    void floorAndCeilingRoundOutwardsOnBothSidesOfZero() {
        for (String text :
                new String[] {"0", "7", "-7", "3.5", "-3.5", "-0.25", "1e-30", "-1e-30", "-98765432109876543210.5"}) {
            BigDecimal decimal = new BigDecimal(text);
            assertThat(Rational.parse(text).floor()).isEqualTo(Rational.of(decimal.setScale(0, RoundingMode.FLOOR)));
            assertThat(Rational.parse(text).ceiling())
                    .isEqualTo(Rational.of(decimal.setScale(0, RoundingMode.CEILING)));
        }
    }

    @Test
    void usesTheShortestDecimalWhereJava17PrintsALongerOne() {
        assertThat(Rational.ofDecimal(2e23)).isEqualTo(Rational.parse("2e23"));
        assertThat(Rational.ofDecimal(0.1)).isEqualTo(Rational.of(1, 10));
    }

    @Test
    void refusesAHugeExponentAndAZeroDenominator() {
        assertThatThrownBy(() -> Rational.parse("1e999999999")).hasMessageContaining("exponent");
        assertThatThrownBy(() -> Rational.parse("1/0")).isInstanceOf(NumberFormatException.class);
    }
}
