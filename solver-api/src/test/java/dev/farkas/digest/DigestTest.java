package dev.farkas.digest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.game.MatrixGame;
import dev.farkas.knapsack.Knapsack;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class DigestTest {
    @Test
    void itIsTheHashOfTheBytesHoweverManyThereAre() throws NoSuchAlgorithmException {
        String word = "0123456789".repeat(5000);
        byte[] bytes = ("\0\0\0\7\1" + word + ";").getBytes(StandardCharsets.US_ASCII);
        assertThat(new Digest().add(7).add(true).add(word).hexadecimal())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }

    @Test
    void onlyTheExactValueOfANumberCounts() {
        assertThat(of(RealVector.of(0.1))).isEqualTo(of(RealVector.ofExact(Rational.of(1, 10))));
        assertThat(of(RealVector.of(1.0 / 3))).isNotEqualTo(of(RealVector.ofExact(Rational.of(1, 3))));
    }

    private static String of(RealVector vector) {
        return new Digest().add(vector).hexadecimal();
    }

    @Test
    void gamesAndKnapsacksThatDifferInAnyNumberOrInShapeDiffer() {
        assertThat(List.of(
                        MatrixGame.of(new double[] {1, 2}).digest(),
                        MatrixGame.of(new double[] {1, 3}).digest(),
                        MatrixGame.of(new double[] {1}, new double[] {2}).digest(),
                        Knapsack.builder().add("a", 1, 2).build(3).digest(),
                        Knapsack.builder().add("a", 2, 1).build(3).digest(),
                        Knapsack.builder().add("a", 1, 2, 2).build(3).digest(),
                        Knapsack.builder().add("a", 1, 2).build(4).digest()))
                .doesNotHaveDuplicates();
    }
}
