package dev.farkas.formats.lp;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.linear.Draft;
import dev.farkas.formats.linear.Draft.Variable;
import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.formats.lp.Token.Kind;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import java.io.IOException;
import java.util.BitSet;

/** Reads the CPLEX LP format in one pass. Variables are numbered in the order that the file first names them. */
public final class LpReader {
    private final Lexer lexer;
    private final Phrases phrases;
    private final Warnings warnings;
    private final Draft draft;
    private final QuadraticTerms quadratic;
    private final ConstraintSection constraints;
    private final BitSet binaries = new BitSet();

    private LpReader(Lines lines, Warnings warnings, QuadraticTerms terms) {
        this.lexer = new Lexer(lines);
        this.phrases = new Phrases(lexer, warnings);
        this.warnings = warnings;
        this.quadratic = terms;
        this.draft = new Draft(warnings);
        this.constraints = new ConstraintSection(lexer, phrases, draft, warnings);
    }

    /** Reads a whole file. */
    public static LinearProgram read(Lines lines, Warnings warnings, QuadraticTerms terms) throws IOException {
        return new LpReader(lines, warnings, terms).read();
    }

    /** Tells whether an LP file could start with this line. */
    public static boolean recognises(String firstLine) {
        Keyword first = Keyword.of(firstLine.trim().split("[\\s:]", 2)[0]);
        return firstLine.trim().startsWith("\\") || (first != null && first.isSense());
    }

    private LinearProgram read() throws IOException {
        Real constant = objective();
        while (section()) {
            // Each section reads up to the next heading.
        }
        constraints.finish();
        draft.variables().forEach(this::completeBounds);
        draft.variables().forEach(this::vetName);
        draft.builder().setName(lexer.problemName());
        return draft.build(constant);
    }

    private Real objective() throws IOException {
        Token first = lexer.take();
        Keyword sense = Keyword.of(first.text());
        if (sense == null || !sense.isSense()) throw first.insteadOf("Minimize or Maximize");
        if (lexer.peek().kind() == Kind.COLON) throw Lexer.lpSolveFault(first.line(), first.text() + ":");
        draft.builder().setSense(sense == Keyword.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
        String label = phrases.atSectionEnd() ? null : phrases.label();
        if (label != null) draft.builder().setObjectiveName(label);
        Real constant = phrases.sum(
                        (name, value) -> {
                            Variable variable = draft.findOrAdd(name.text(), name.line());
                            variable.cost = Limits.sum(variable.cost, value, name.line());
                        },
                        (token, negative) -> Bracket.read(token, negative, draft, quadratic))
                .constant();
        if (constant.isInfinite()) throw new TextFault(lexer.previousLine(), "the objective's constant is infinite");
        if (!phrases.atSectionEnd()) throw lexer.peek().insteadOf("+, - or a heading such as Subject To");
        return constant;
    }

    /** Reads a section, and tells whether another may follow. */
    private boolean section() throws IOException {
        Keyword keyword = phrases.heading();
        long line = lexer.peek().line();
        if (keyword == null) {
            warnings.once(line, "the file has no End, so it may be cut short");
            return false;
        }
        String heading = phrases.takeHeading();
        switch (keyword) {
            case CONSTRAINTS -> constraints.read();
            case BOUNDS -> {
                while (!phrases.atSectionEnd()) bound();
            }
            case GENERAL, BINARY -> integers(keyword == Keyword.BINARY);
            case SEMI_CONTINUOUS -> requireEmpty("semi-continuous variables");
            case SOS -> requireEmpty("special ordered sets (SOS)");
            case UNSUPPORTED -> requireEmpty("the section " + quote(heading));
            case MINIMIZE, MAXIMIZE -> throw new TextFault(line, "Farkas does not support a second objective");
            case END -> {
                long more = lexer.skipRest();
                if (more > 0) warnings.once(more, "the text after End is skipped");
            }
        }
        return keyword != Keyword.END;
    }

    private void requireEmpty(String feature) throws IOException {
        if (!phrases.atSectionEnd()) throw new TextFault(lexer.peek().line(), "Farkas does not support " + feature);
    }

    private void bound() throws IOException {
        Interval ends = new Interval();
        boolean numberFirst = lexer.peek().isSign() || phrases.atNumber();
        if (numberFirst) {
            Real value = phrases.bound();
            if (!lexer.peek().isComparison()) throw lexer.peek().insteadOf("<=, >= or = (a bound has no coefficient)");
            ends.limitFromLeft(value, lexer.take());
        }
        Token name = phrases.name();
        if (lexer.peek().isComparison()) {
            ends.limitFromRight(lexer.take(), phrases.bound());
        } else if (!numberFirst) {
            if (!lexer.peek().is("free")) throw lexer.peek().insteadOf("<=, >=, = or free after " + quote(name.text()));
            lexer.take();
            ends.lower = Real.MINUS_INFINITY;
            ends.upper = Real.INFINITY;
        }
        draft.bound(declared(name), ends.lower, ends.upper, name.line());
    }

    private void integers(boolean binary) throws IOException {
        while (true) {
            Token next = lexer.peek();
            if (phrases.atSectionEnd()) {
                if (draft.find(next.text()) == null) return;
                throw new TextFault(
                        next.line(), quote(next.text()) + " may be a heading or the variable; rename the variable");
            }
            Variable variable = declared(phrases.name());
            variable.integer = true;
            if (binary) binaries.set(variable.index);
        }
    }

    /** A name that first appears this late is legal, but is more often a slip of the keyboard. */
    private Variable declared(Token name) {
        if (draft.find(name.text()) == null) {
            warnings.add("unused", name.line(), quote(name.text()) + " is in no row and not in the objective");
        }
        return draft.findOrAdd(name.text(), name.line());
    }

    /** A slash is legal in a name, but after that of another variable it is more likely meant as a division. */
    private void vetName(Variable variable) {
        int slash = variable.name.lastIndexOf('/');
        if (slash < 0 || draft.find(variable.name.substring(0, slash)) == null) return;
        if (!variable.name.substring(slash).matches("/[\\d.]+")) return;
        warnings.add(
                "division",
                variable.line,
                quote(variable.name) + " is a variable of its own; a coefficient goes first, as in 1/2 x");
    }

    private void completeBounds(Variable variable) {
        if (binaries.get(variable.index)) {
            // Bounds may narrow a binary variable, as when a writer has fixed it, but cannot widen it.
            if (variable.lower == null || variable.lower.value() < 0) variable.lower = Real.ZERO;
            if (variable.upper == null || variable.upper.compare(Real.ONE) > 0) variable.upper = Real.ONE;
        } else if (variable.lower == null && variable.upper != null && variable.upper.value() < 0) {
            warnings.add(
                    "negative upper bound",
                    variable.line,
                    quote(variable.name)
                            + " has a negative upper bound but keeps the lower bound 0, so no value fits it");
        }
    }
}
