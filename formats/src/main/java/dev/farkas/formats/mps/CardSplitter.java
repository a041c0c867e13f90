package dev.farkas.formats.mps;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.LineWords;
import dev.farkas.formats.text.TextFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Splits data lines into fields, and so tells fixed MPS from free.
 *
 * <p>Most lines read the same either way. The first that does not settles the layout: one that leaves the fixed columns
 * makes the file free, and one that makes sense only by columns makes it fixed. Even then a line that leaves the
 * columns is split at its spaces, because writers let long numbers overflow.
 */
final class CardSplitter {
    /** Where each field starts and ends in the fixed layout, counted from 0. */
    static final int[] STARTS = {1, 4, 14, 24, 39, 49};

    static final int[] ENDS = {3, 12, 22, 36, 47, 61};

    /** One more than any data line has, so that a line with too many is noticed and never split in full. */
    private static final int MOST_WORDS = 6;

    private enum Layout {
        UNKNOWN,
        FIXED,
        FREE
    }

    private final Predicate<String> isRow;
    private final Predicate<String> isColumn;
    private Layout layout = Layout.UNKNOWN;

    CardSplitter(Predicate<String> isRow, Predicate<String> isColumn) {
        this.isRow = isRow;
        this.isColumn = isColumn;
    }

    /** Returns the first few words of a line. */
    static List<String> words(String text, long line) throws TextFault {
        List<String> words = new ArrayList<>(MOST_WORDS);
        LineWords rest = new LineWords();
        rest.start(text);
        while (words.size() < MOST_WORDS && rest.hasNext()) words.add(Limits.token(rest.next(), line));
        return words;
    }

    /** Returns the fields of a line, or null if it has the wrong number for its section. */
    @Nullable
    Card split(String text, List<String> words, Section section) {
        Card free = bySpaces(words, section);
        if (layout == Layout.FREE) return free;
        if (layout == Layout.UNKNOWN && free != null && namesAreKnown(free, section)) {
            if (!keepsToColumns(text, text.length()) && text.indexOf('$') < 0) layout = Layout.FREE;
            return free;
        }
        Card fixed = byColumns(text, section);
        if (fixed == null) return free;
        if (fixed.hasSpaceInName() || fixed.owner().isEmpty()) layout = Layout.FIXED;
        return fixed;
    }

    private boolean namesAreKnown(Card card, Section section) {
        if (section == Section.ROWS || card.isMarker()) return true;
        if (section == Section.BOUNDS) return isColumn.test(card.name());
        return isRow.test(card.name()) && (card.secondName().isEmpty() || isRow.test(card.secondName()));
    }

    private @Nullable Card bySpaces(List<String> words, Section section) {
        int count = countBeforeComment(words, section);
        if (section == Section.ROWS) return count == 2 ? new Card(words.get(0), words.get(1), "", "", "", "") : null;
        if (section == Section.BOUNDS) return bound(words, count);
        // Names and values come in pairs, so an even count means that the set's name was left out.
        int first = count % 2;
        if (count < 2 || count > 5 || (first == 0 && section == Section.COLUMNS)) return null;
        boolean twoPairs = count > 3;
        return new Card(
                "",
                first == 0 ? "" : words.get(0),
                words.get(first),
                words.get(first + 1),
                twoPairs ? words.get(first + 2) : "",
                twoPairs ? words.get(first + 3) : "");
    }

    private @Nullable Card bound(List<String> words, int count) {
        if (count < 2 || count > 4) return null;
        BoundType type = BoundType.of(words.get(0));
        boolean hasSet = count == 4
                || (count == 3
                        && (type == null || !type.needsValue())
                        && (isColumn.test(words.get(2)) || !isColumn.test(words.get(1))));
        int column = hasSet ? 2 : 1;
        String value = column + 1 < count ? words.get(column + 1) : "";
        return new Card(words.get(0), hasSet ? words.get(1) : "", words.get(column), value, "", "");
    }

    private int countBeforeComment(List<String> words, Section section) {
        for (int i = 2; i < words.size(); i++) {
            if (startsComment(words.get(i), section)) return i;
        }
        return words.size();
    }

    /** A dollar sign starts a comment, unless the file has declared a name that starts so. */
    private boolean startsComment(String word, Section section) {
        return word.startsWith("$")
                && (section == Section.ROWS || !(section == Section.BOUNDS ? isColumn : isRow).test(word));
    }

    private @Nullable Card byColumns(String text, Section section) {
        int end = text.length();
        for (int field : new int[] {4, 2}) {
            if (startsComment(field(text, field, end), section)) end = STARTS[field];
        }
        if (!keepsToColumns(text, end)) return null;
        Card card = new Card(
                field(text, 0, end),
                field(text, 1, end),
                field(text, 2, end),
                field(text, 3, end),
                field(text, 4, end),
                field(text, 5, end));
        // A marker's kind sits in the fifth field by the standard, and in the fourth by some writers' habit.
        if (card.isMarker()) return new Card("", card.owner(), card.name(), card.value() + card.secondName(), "", "");
        return isComplete(card, section) ? card : null;
    }

    private static boolean isComplete(Card card, Section section) {
        boolean onePair = card.secondName().isEmpty() && card.secondValue().isEmpty();
        if (section == Section.ROWS) {
            return !card.code().isEmpty()
                    && !card.owner().isEmpty()
                    && (card.name() + card.value()).isEmpty()
                    && onePair;
        }
        if (card.name().isEmpty() || card.code().isEmpty() == (section == Section.BOUNDS)) return false;
        if (section == Section.BOUNDS) return onePair;
        return !card.value().isEmpty()
                && card.secondName().isEmpty() == card.secondValue().isEmpty();
    }

    private static boolean keepsToColumns(String text, int end) {
        for (int gap = 0; gap <= STARTS.length; gap++) {
            int stop = gap < STARTS.length ? Math.min(STARTS[gap], end) : end;
            for (int at = gap == 0 ? 0 : ENDS[gap - 1]; at < stop; at++) {
                if (text.charAt(at) > ' ') return false;
            }
        }
        int tab = text.indexOf('\t');
        return tab < 0 || tab >= end || text.substring(tab, end).isBlank();
    }

    private static String field(String text, int field, int end) {
        return STARTS[field] >= end
                ? ""
                : text.substring(STARTS[field], Math.min(ENDS[field], end)).trim();
    }
}
