package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.knapsack.Knapsack;
import dev.farkas.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackReadingTest {
    private static final ReadOptions KNAPSACK = ReadOptions.defaults().withKind("knapsack");

    @TempDir
    Path folder;

    private Knapsack read(String name, String text, ReadOptions options) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('/', '\n'));
        return (Knapsack) ModelFiles.read(file, options, warning -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tent,6.5,2/rope,1,0.1,3",
                "Name,Value,Weight,Count/tent,6.5,2,/rope,1,0.1,3",
                "My list//Weight (kg);Qty;Item;Profit/2;1;tent;6,5/0,1;3;rope;1",
                "name,note,value,weight,count/tent,\"big, green\",6.5,2,1/rope,,1,0.1,3"
            })
    void aTableReadsTheSameHoweverItIsLaidOut(String text) throws IOException {
        Knapsack problem = read("items.csv", text, KNAPSACK.withParameter("capacity", "2.2"));
        Knapsack expected =
                Knapsack.builder().add("tent", 6.5, 2).add("rope", 1, 0.1, 3).build(2.2);
        assertThat(problem.names()).isEqualTo(expected.names());
        assertThat(problem.program().digest()).isEqualTo(expected.program().digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 10/5 4/3.5 7", " 2\t10/5  4/3.5 7/1 0/"})
    void pisingersFormHasItsCapacityAndMayHaveASolution(String text) throws IOException {
        Knapsack problem = read("items.txt", text, KNAPSACK.withParameter("count", "unlimited"));
        assertThat(problem.capacity()).isEqualTo(Rational.of(10));
        assertThat(problem.value(1)).isEqualTo(Rational.of(7, 2));
        assertThat(problem.copies(0)).isEqualTo(Knapsack.UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 10/5 4/3 7         | :1: 3 items are declared
            1 10/5 4/3 7         | :3: only a 0 or 1
            2 10/5 4 1/3 7       | :2: expected a value and a weight
            a,1,2/b,1,-2         | :2: item 'b': a weight cannot be negative
            a,1,2/a,1,2          | :2: item 'a': two items
            a,1,2/b,1,2,1.5      | :2: expected a whole count
            a,1,2/b,x,2          | :2: expected a
            a,1,2/b,1            | :2: expected a name, a value and a weight
            a,1,0,unlimited      | no best packing
            """)
    void aFaultIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read("items.txt", text, KNAPSACK.withParameter("capacity", "5")))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableNeedsACapacity() {
        assertThatThrownBy(() -> read("items.csv", "a,1,2", KNAPSACK)).hasMessageContaining("--param capacity=");
    }
}
