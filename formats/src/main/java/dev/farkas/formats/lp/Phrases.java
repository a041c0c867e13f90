package dev.farkas.formats.lp;

import dev.farkas.formats.lp.Token.Kind;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the phrases that all sections are made of: headings, labels, numbers, names and sums. */
final class Phrases {
    /** Receives the terms of a sum as they are read, so that no row is held twice. */
    interface Terms {
        void add(Token name, Real coefficient) throws TextFault;
    }

    /**
     * What is left of a sum once its terms have been handed over.
     *
     * @param constant the total of its plain numbers
     * @param hasVariables whether it had any other term
     * @param isEmpty whether it had nothing at all
     */
    record Sum(Real constant, boolean hasVariables, boolean isEmpty) {}

    private final Lexer lexer;
    private final Warnings warnings;

    Phrases(Lexer lexer, Warnings warnings) {
        this.warnings = warnings;
        this.lexer = lexer;
    }

    /** Returns the heading that starts at the current token, or null if the word is used as a label or variable. */
    @Nullable
    Keyword heading() throws IOException {
        Token word = lexer.peek();
        if (word.kind() != Kind.WORD) return null;
        Keyword pair = pair();
        if (pair != null) return pair;
        Keyword keyword = Keyword.of(word.text());
        if (keyword == null || (keyword == Keyword.END && lexer.atEndOfLine())) return keyword;
        Token next = lexer.peekSecond();
        if (next.kind() == Kind.COLON || next.isComparison()) return null;
        if (next.line() != word.line()) return keyword;
        boolean takesSign = keyword == Keyword.CONSTRAINTS || keyword == Keyword.BOUNDS;
        return keyword.isSense() || next.is("free") || (next.isSign() && !takesSign) ? null : keyword;
    }

    private @Nullable Keyword pair() throws IOException {
        Token word = lexer.peek();
        if (!Keyword.startsPair(word)) return null;
        Token next = lexer.peekSecond();
        return next.line() == word.line() ? Keyword.of(word.text() + " " + next.text()) : null;
    }

    /** Takes the current heading, and returns it as written. */
    String takeHeading() throws IOException {
        if (pair() == null) return lexer.take().text();
        String words = lexer.take().text() + " " + lexer.take().text();
        // Two words cannot be a label, so a colon after them is only punctuation.
        if (lexer.peek().kind() == Kind.COLON) lexer.take();
        return words;
    }

    boolean atSectionEnd() throws IOException {
        return lexer.peek().kind() == Kind.END_OF_FILE || heading() != null;
    }

    private boolean atLabel() throws IOException {
        return lexer.peek().kind() == Kind.WORD && lexer.peekSecond().kind() == Kind.COLON;
    }

    /** Takes a label and its colon, if there is one. Some writers number their rows. */
    @Nullable
    String label() throws IOException {
        boolean numbered =
                lexer.peek().kind() == Kind.NUMBER && lexer.peekSecond().kind() == Kind.COLON;
        if (!numbered && !atLabel()) return null;
        String label = lexer.take().text();
        lexer.take();
        return label;
    }

    Token comparison() throws IOException {
        if (!lexer.peek().isComparison()) throw lexer.peek().insteadOf("+, -, <=, >= or =");
        return lexer.take();
    }

    boolean atNumber() throws IOException {
        Token token = lexer.peek();
        return token.kind() == Kind.NUMBER || NumberParser.isInfinity(token.text());
    }

    /** Takes a signed number as a bound, which may be infinite. */
    Real bound() throws IOException {
        boolean negative = signs();
        if (!atNumber()) throw lexer.peek().insteadOf("a number (variables belong on the left)");
        long line = lexer.peek().line();
        Real value = number().vettedAsBound(warnings, line).asBound();
        Token next = lexer.peek();
        if (next.kind() == Kind.NUMBER && next.line() == line && lexer.atEndOfLine()) {
            throw next.insteadOf("one number, with no space between its thousands");
        }
        return negative ? value.negate() : value;
    }

    Token name() throws IOException {
        Token name = lexer.take();
        if (name.is("nan")) throw NumberParser.notANumber(name.text(), name.line());
        if (name.kind() != Kind.WORD || NumberParser.isInfinity(name.text())) throw name.insteadOf("a variable");
        return name;
    }

    /** Takes terms for as long as signs join them. */
    Sum sum(Terms terms) throws IOException {
        return sum(terms, (token, negative) -> {
            throw new TextFault(token.line(), "Farkas does not support quadratic constraints");
        });
    }

    /** Receives the quadratic part of a sum. */
    interface Brackets {
        void add(Token token, boolean negative) throws TextFault;
    }

    Sum sum(Terms terms, Brackets brackets) throws IOException {
        if (lexer.peek().isComparison() || atSectionEnd()) return new Sum(Real.ZERO, false, true);
        Real constant = Real.ZERO;
        boolean hasVariables = false;
        do {
            boolean negative = signs();
            Token start = lexer.peek();
            if (start.kind() == Kind.BRACKET) {
                brackets.add(lexer.take(), negative);
                continue;
            }
            boolean hasNumber = atNumber();
            Real value = hasNumber ? number() : Real.ONE;
            if (negative) value = value.negate();
            boolean times = hasNumber && lexer.peek().kind() == Kind.TIMES;
            if (times) lexer.take();
            if (atVariable()) {
                if (value.isInfinite()) throw start.insteadOf("a finite coefficient within the range of doubles");
                terms.add(name(), value);
                hasVariables = true;
                if (lexer.peek().kind() == Kind.TIMES) {
                    throw new TextFault(
                            start.line(),
                            "expected a number before '*'; quadratic terms belong in [ ... ] / 2 in the objective");
                }
            } else if (!hasNumber || times) {
                throw lexer.peek().insteadOf("a variable or a number");
            } else {
                if (constant.isInfinite()) throw start.insteadOf("no more numbers after an infinite one");
                constant = Limits.sum(constant, value, start.line());
            }
        } while (lexer.peek().isSign());
        return new Sum(constant, hasVariables, false);
    }

    /** In the middle of a line of terms, a word such as "bin" or "end" is a variable. */
    private boolean atVariable() throws IOException {
        if (lexer.peek().kind() != Kind.WORD) return false;
        Keyword heading = heading();
        if (heading == null) return !atLabel();
        return lexer.continuesLine() && heading != Keyword.CONSTRAINTS;
    }

    /** Takes any signs, and tells whether they make a minus. */
    private boolean signs() throws IOException {
        boolean negative = false;
        while (lexer.peek().isSign()) negative ^= lexer.take().kind() == Kind.MINUS;
        return negative;
    }

    private Real number() throws IOException {
        Token token = lexer.take();
        return NumberParser.parse(token.text(), token.line());
    }
}
