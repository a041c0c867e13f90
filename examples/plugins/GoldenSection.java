import dev.farkas.nonlinear.Line;
import dev.farkas.nonlinear.LineSearch;

/** Narrows a bracket of the lowest point by the golden ratio, and asks for no slope. */
public class GoldenSection implements LineSearch {
    @Override
    public String name() {
        return "golden-section";
    }

    @Override
    public double step(Line line) {
        double near = 0;
        double far = 2 * line.guess();
        for (int cut = 0; cut < 40; cut++) {
            double inset = (3 - Math.sqrt(5)) / 2 * (far - near);
            if (line.value(near + inset) <= line.value(far - inset)) far -= inset;
            else near += inset;
        }
        return (near + far) / 2;
    }
}
