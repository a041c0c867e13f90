package dev.farkas.formats.nl;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The names that AMPL writes beside a model, one to a line. Without a file that fits, they are numbered. */
final class NlNames {
    private NlNames() {}

    static List<String> ofVariables(ModelText model, int count) throws TextFault {
        return read(model, ".col", count, 0, "x");
    }

    /** The file of the rows' names ends with those of the objectives. */
    static List<String> ofRows(ModelText model, int count, int objectives) throws TextFault {
        return read(model, ".row", count, objectives, "c");
    }

    private static List<String> read(ModelText model, String extension, int count, int spare, String prefix)
            throws TextFault {
        Path file = OpenText.companion(model, extension).orElse(null);
        if (file != null) {
            Warnings warnings = OpenText.warnings(model);
            List<String> given = lines(file, (long) count + spare + 1, warnings);
            List<String> names = given.stream().limit(count).toList();
            if (Set.copyOf(names).size() == count && given.size() - count <= spare) return names;
            warnings.once(0, "the " + extension + " file does not fit the model, and is skipped");
        }
        return IntStream.rangeClosed(1, count).mapToObj(k -> prefix + k).toList();
    }

    /** Messages are given as the model's, so each says which file and line it is about. */
    private static List<String> lines(Path file, long most, Warnings ofModel) throws TextFault {
        Warnings own = new Warnings();
        List<String> names = new ArrayList<>();
        try (Lines lines = Lines.open(file, own)) {
            while (names.size() < most && lines.peek() != null) {
                names.add(Limits.token(String.valueOf(lines.next()).trim(), lines.number()));
                lines.warnIfUnended();
            }
        } catch (IOException failure) {
            long line = failure instanceof TextFault fault ? fault.line() : 0;
            throw new TextFault(place(file, line) + failure.getMessage());
        }
        own.all().forEach(warning -> ofModel.once(0, place(file, warning.line()) + warning.message()));
        return names;
    }

    private static String place(Path file, long line) {
        return "in " + file.getFileName() + (line > 0 ? ":" + line : "") + ", ";
    }
}
