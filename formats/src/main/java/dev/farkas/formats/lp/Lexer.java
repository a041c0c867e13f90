package dev.farkas.formats.lp;

import dev.farkas.formats.lp.Token.Kind;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.TextFault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts an LP file into tokens, with one token of look-ahead beyond the current one. Line ends are white space. */
final class Lexer {
    static final String PROBLEM_NAME = "Problem name:";
    static final String UPPER_SIDE = "The upper side of the same row:";

    private final Lines lines;
    private String text = "";
    private int at;
    private String problemName = "";
    private @Nullable Token current;
    private @Nullable Token following;
    private long previousLine;
    private boolean upperSideAnnounced;
    private long upperSideLine;

    Lexer(Lines lines) {
        this.lines = lines;
    }

    static TextFault lpSolveFault(long line, String found) {
        return TextFault.expected(line, "the CPLEX LP format, not lp_solve's own (have lp_solve write MPS)", found);
    }

    /**
     * Dashes and mathematical signs beyond ASCII are refused: pasted from a paper, they would turn terms into names.
     */
    static boolean isNameCharacter(char character) {
        if (character < 128) return character > ' ' && "+-*^<>=:\\\u007f".indexOf(character) < 0;
        int type = Character.getType(character);
        return type != Character.MATH_SYMBOL && type != Character.DASH_PUNCTUATION;
    }

    static boolean canStartName(char character) {
        return isNameCharacter(character) && !isDigit(character) && ".,;/[]".indexOf(character) < 0;
    }

    /** Returns the name that CPLEX's comment gave, or "". */
    String problemName() {
        return problemName;
    }

    /** Tells whether the writer's comment on the second half of a range stands before the current token's line. */
    boolean atUpperSide() throws IOException {
        return peek().line() == upperSideLine;
    }

    Token peek() throws IOException {
        if (current == null) current = scan();
        return current;
    }

    Token peekSecond() throws IOException {
        peek();
        if (following == null) following = scan();
        return following;
    }

    Token take() throws IOException {
        Token taken = peek();
        current = following;
        following = null;
        previousLine = taken.line();
        return taken;
    }

    /** Tells whether the current token shares its line with the one before it. */
    boolean continuesLine() throws IOException {
        return peek().line() == previousLine;
    }

    /** Tells whether the current token is known to end its line, without scanning what may be free text after it. */
    boolean atEndOfLine() {
        int next = at;
        while (next < text.length() && text.charAt(next) <= ' ') next++;
        return following == null && (next == text.length() || text.charAt(next) == '\\');
    }

    long previousLine() {
        return previousLine;
    }

    /** Skips to the end of the file, and returns the first line with more than a comment on it, or 0. */
    long skipRest() throws IOException {
        long first = current != null && current.kind() != Kind.END_OF_FILE ? current.line() : 0;
        while (skipBlanks()) {
            if (first == 0) first = lines.number();
            at = text.length();
        }
        return first;
    }

    private Token scan() throws IOException {
        if (!skipBlanks()) return new Token(Kind.END_OF_FILE, "", lines.number());
        if (upperSideAnnounced) upperSideLine = lines.number();
        upperSideAnnounced = false;
        char first = text.charAt(at);
        char second = charAt(at + 1);
        if (isDigit(first) || (first == '.' && isDigit(second))) return number();
        if (canStartName(first)) return cut(Kind.WORD, endOfWord(at));
        if (first == '-' && second == '>') throw unsupported("indicator constraints");
        return switch (first) {
            case '+' -> cut(Kind.PLUS, at + 1);
            case '-' -> cut(Kind.MINUS, at + 1);
            case '*' -> cut(Kind.TIMES, at + 1);
            case ':' -> cut(Kind.COLON, at + 1);
            case '<' -> cut(Kind.AT_MOST, second == '=' ? at + 2 : at + 1);
            case '>' -> cut(Kind.AT_LEAST, second == '=' ? at + 2 : at + 1);
            case '=' ->
                switch (second) {
                    case '<' -> cut(Kind.AT_MOST, at + 2);
                    case '>' -> cut(Kind.AT_LEAST, at + 2);
                    default -> cut(Kind.EQUALS, second == '=' ? at + 2 : at + 1);
                };
            case '[' -> bracket();
            case '^' -> throw unsupported("quadratic terms outside [ ... ] / 2 in the objective");
            default -> {
                String rest = text.substring(at).trim();
                if (first == ';' || rest.startsWith("/*") || rest.startsWith("//")) {
                    throw lpSolveFault(lines.number(), rest);
                }
                throw TextFault.expected(lines.number(), "a name, a number or one of + - * : <= >= =", rest);
            }
        };
    }

    /** Takes the text up to the matching bracket, and the halving that must follow it. Names may have brackets too. */
    private Token bracket() throws IOException {
        long line = lines.number();
        StringBuilder inside = new StringBuilder();
        at++;
        for (int depth = 1; depth > 0; at++) {
            if (charAt(at) <= ' ' || charAt(at) == '\\') inside.append(' ');
            if (!skipBlanks()) throw new TextFault(line, "the bracket of the quadratic terms is never closed");
            char next = text.charAt(at);
            depth += next == '[' ? 1 : next == ']' ? -1 : 0;
            if (depth > 0) inside.append(next);
        }
        boolean halved = skipBlanks() && text.charAt(at++) == '/' && skipBlanks() && charAt(at) == '2';
        if (!halved || !number().text().matches("2(\\.0*)?")) {
            throw new TextFault(line, "quadratic terms must be in the objective, and be written [ ... ] / 2");
        }
        return new Token(Kind.BRACKET, inside.toString().trim(), line);
    }

    private boolean skipBlanks() throws IOException {
        while (true) {
            while (at < text.length() && text.charAt(at) <= ' ') at++;
            if (at < text.length()) {
                if (text.charAt(at) != '\\') return true;
                noteComment(text.substring(at + 1).trim());
            }
            String next = lines.next();
            text = next == null ? "" : next;
            at = 0;
            if (next == null) return false;
        }
    }

    private void noteComment(String comment) {
        upperSideAnnounced = comment.equals(UPPER_SIDE);
        if (previousLine == 0 && comment.startsWith(PROBLEM_NAME)) {
            problemName = comment.substring(PROBLEM_NAME.length()).trim();
        }
    }

    private Token number() throws TextFault {
        int end = endOfDecimal(at);
        if (charAt(end) == '/' && (isDigit(charAt(end + 1)) || charAt(end + 1) == '.')) end = endOfDecimal(end + 1);
        if (charAt(end) == ',' || charAt(end) == '.') {
            throw NumberParser.notANumber(text.substring(at, endOfWord(end)), lines.number());
        }
        return cut(Kind.NUMBER, end);
    }

    /** An e with no digits after it starts a name, as in "2ex". */
    private int endOfDecimal(int start) {
        int end = endOfDigits(start);
        if (charAt(end) == '.') end = endOfDigits(end + 1);
        if (charAt(end) != 'e' && charAt(end) != 'E') return end;
        int digits = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
        return isDigit(charAt(digits)) ? endOfDigits(digits) : end;
    }

    private int endOfDigits(int start) {
        int end = start;
        while (isDigit(charAt(end))) end++;
        return end;
    }

    private int endOfWord(int start) {
        if (text.regionMatches(true, start, Keyword.SEMI_CONTINUOUS_WORD, 0, Keyword.SEMI_CONTINUOUS_WORD.length())) {
            return start + Keyword.SEMI_CONTINUOUS_WORD.length();
        }
        int end = start;
        while (isNameCharacter(charAt(end))) end++;
        return end;
    }

    private Token cut(Kind kind, int end) throws TextFault {
        Token token = new Token(kind, Limits.token(text, at, end, lines.number()), lines.number());
        at = end;
        return token;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private TextFault unsupported(String feature) {
        return new TextFault(lines.number(), "Farkas does not support " + feature);
    }
}
