import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** If the items of a knapsack row that the relaxation uses do not all fit, at least one of them must stay out. */
public final class PlainCover implements CutGenerator {
    public String name() {
        return "plain-cover";
    }

    public void separate(Node node, Consumer<Constraint> cuts) {
        for (int i = 0; i < node.rowCount(); i++) {
            Terms row = node.row(i).terms();
            IntStream all = IntStream.range(0, row.size());
            if (all.anyMatch(k -> row.value(k) < 0 || !node.model().isBinary(row.index(k)))) continue;
            IntStream used = IntStream.range(0, row.size()).filter(k -> node.value(row.index(k)) > 1e-6);
            int[] cover = used.toArray();
            if (IntStream.of(cover).mapToDouble(row::value).sum() <= node.row(i).upper() + 1e-6) continue;
            Terms items = Terms.sumOf(IntStream.of(cover).map(row::index).toArray());
            cuts.accept(items.atMost(cover.length - 1));
        }
    }
}
