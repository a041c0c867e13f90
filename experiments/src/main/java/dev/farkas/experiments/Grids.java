package dev.farkas.experiments;

import dev.farkas.plugin.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Multiplies lists out. */
final class Grids {
    private Grids() {}

    /** Returns each way to take one value for every key, the last key changing fastest. */
    static <T> List<Map<String, T>> product(Map<String, List<T>> lists, int most) {
        List<Map<String, T>> all = List.of(new LinkedHashMap<>());
        for (Map.Entry<String, List<T>> entry : lists.entrySet()) {
            if ((long) all.size() * entry.getValue().size() > most) {
                throw new UsageException("the lists multiply out to more than the limit of " + most);
            }
            List<Map<String, T>> longer = new ArrayList<>();
            for (Map<String, T> start : all) {
                for (T value : entry.getValue()) {
                    Map<String, T> choice = new LinkedHashMap<>(start);
                    choice.put(entry.getKey(), value);
                    longer.add(choice);
                }
            }
            all = longer;
        }
        return all;
    }
}
