package dev.farkas.simplex.ratiotest;

import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.DualRatioTest;
import dev.farkas.simplex.part.PrimalRatioTest;

/** The minimum ratio, with ties going to the variable with the lowest index, however small its pivot. */
public final class TextbookRatioTest implements PrimalRatioTest, DualRatioTest {
    @Override
    public String name() {
        return "textbook";
    }

    @Override
    public String description() {
        return "the least ratio; ties go to the lowest index";
    }

    @Override
    public int choose(Breakpoints points) {
        int best = 0;
        double least = points.ratio(0);
        for (int k = 1; k < points.count(); k++) {
            double ratio = points.ratio(k);
            if (ratio < least || (ratio == least && points.variable(k) < points.variable(best))) {
                best = k;
                least = ratio;
            }
        }
        return best;
    }
}
