package dev.farkas.formats.lp;

import dev.farkas.formats.linear.Draft;
import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.TextFault;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the quadratic part of an objective, such as {@code [ 2 x ^ 2 - x * y ] / 2}, from the text of its token. */
final class Bracket {
    private static final String NAME = "([^\\s\\d.,*^+-][^\\s*^+-]*+)";
    private static final String NUMBER = "((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)";
    private static final Pattern PRODUCT = Pattern.compile("\\s*+([+-]?)\\s*+(?:" + NUMBER + "\\s*+\\*?)?\\s*+" + NAME
            + "\\s*+(?:\\^\\s*+2(?![\\d.,])|\\*\\s*+" + NAME + ")\\s*+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[\\s+-]*+(\\d++,\\d++)");

    private Bracket() {}

    static void read(Token token, boolean negative, Draft draft, QuadraticTerms terms) throws TextFault {
        String text = token.text();
        long line = token.line();
        Matcher product = PRODUCT.matcher(text);
        for (int at = 0; at < text.length(); at = product.end()) {
            if (!product.region(at, text.length()).lookingAt()
                    || (at > 0 && product.group(1).isEmpty())) {
                Matcher comma = DECIMAL_COMMA.matcher(text).region(at, text.length());
                if (comma.lookingAt()) throw NumberParser.notANumber(comma.group(1), line);
                throw TextFault.expected(line, "a quadratic term such as + 2 x ^ 2 or - x * y", text.substring(at));
            }
            double size = product.group(2) == null
                    ? 1
                    : NumberParser.parseFinite(product.group(2), line).value();
            int first = draft.findOrAdd(Limits.token(product.group(3), line), line).index;
            int second = product.group(4) == null
                    ? first
                    : draft.findOrAdd(Limits.token(product.group(4), line), line).index;
            terms.add(first, second, (negative == product.group(1).equals("-") ? size : -size) / 2, line);
        }
    }
}
