package dev.farkas.formats.matrix;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a row in one string. A string for each would take ten times the memory of the file. */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    private final String text;
    private final int[] ends;

    PackedCells(List<String> cells) {
        text = String.join("", cells);
        ends = new int[cells.size()];
        for (int k = 0; k < ends.length; k++) ends[k] = start(k) + cells.get(k).length();
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    @Override
    public String get(int index) {
        return text.substring(start(index), ends[index]);
    }

    @Override
    public int size() {
        return ends.length;
    }
}
