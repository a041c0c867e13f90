package dev.farkas.formats.certificate;

import static dev.farkas.formats.text.Excerpt.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.LinesReader;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a certificate's JSON, with its fields in any order. Whether it proves anything is not decided here. */
public final class DocumentReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES) // the keys are the user's names, without number
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.TOKEN_LENGTH)
                    .maxNameLength(Limits.EXACT_VALUE_LENGTH)
                    .maxStringLength(Limits.EXACT_VALUE_LENGTH)
                    .build())
            .build();

    private final JsonParser json;
    private final Warnings warnings;
    private final Map<String, String> texts = new HashMap<>();
    private final List<Field> fields = new ArrayList<>();
    private boolean hasFormat;
    private ReadOptions options = ReadOptions.defaults();
    private @Nullable Status claim;

    private DocumentReader(JsonParser json, Warnings warnings) {
        this.json = json;
        this.warnings = warnings;
    }

    /** Reads a whole file. */
    public static Document read(Lines lines, Warnings warnings) throws IOException {
        String first = String.valueOf(lines.peek()).trim();
        if (!first.startsWith("{")) {
            throw TextFault.expected(lines.number(), "a certificate, which is a JSON object", first);
        }
        try (JsonParser json = JSON.createParser(new LinesReader(lines))) {
            return new DocumentReader(json, warnings).read();
        } catch (JsonEOFException early) {
            throw new TextFault(lines.number(), "the JSON stops in the middle, so the file may be cut short");
        } catch (JsonProcessingException malformed) {
            String kind = malformed instanceof StreamConstraintsException
                    ? "the JSON is past a limit: "
                    : "this is not valid JSON: ";
            // What follows in Jackson's message is advice to programmers.
            String cause = malformed.getOriginalMessage().replaceFirst(": enable `.*|, from `[^`]*`| \\(for .*", "");
            JsonLocation location = malformed.getLocation();
            throw new TextFault(location == null ? lines.number() : location.getLineNr(), kind + cause);
        }
    }

    private Document read() throws IOException {
        json.nextToken();
        try {
            for (String field = nextField(); field != null; field = nextField()) {
                switch (field) {
                    case "format" -> format();
                    case "options" -> options();
                    case "status" -> claim = choice(Status.values());
                    case "problem", "model", "digest" -> texts.put(field, text());
                    default -> other(field);
                }
            }
        } catch (TextFault fault) {
            try {
                if (!hasFormat) seekFormat();
            } catch (JsonProcessingException later) {
                fault.addSuppressed(later);
            }
            throw fault;
        }
        if (json.nextToken() != null) throw expected("the end of the file");
        if (!hasFormat) throw missing("format");
        if (claim == null) throw missing("status");
        String model = texts.remove("model");
        return new Document(model, options, new Evidence(take("problem"), take("digest"), claim, fields));
    }

    /** Moves to the value of the next field, and returns its name; or null at the end of the object. */
    private @Nullable String nextField() throws IOException {
        String field = json.nextFieldName();
        if (field != null) json.nextToken();
        return field;
    }

    /** A tool may have sorted the fields. What looked like a fault may then be the novelty of a later format. */
    private void seekFormat() throws IOException {
        while (json.nextToken() != null) {
            if (json.hasToken(JsonToken.FIELD_NAME)
                    && json.getParsingContext().getNestingDepth() == 1
                    && json.currentName().equals("format")) {
                json.nextToken();
                format();
                return;
            }
        }
    }

    private void format() throws IOException {
        hasFormat = true;
        if (!json.currentToken().isNumeric() || json.getDoubleValue() < 1) throw expected("a version number");
        if (json.getDoubleValue() > Document.FORMAT) {
            throw new TextFault(
                    line(),
                    "the certificate has format " + json.getText() + ", but this release reads up to format "
                            + Document.FORMAT + "; use a newer Farkas");
        }
    }

    private void options() throws IOException {
        if (!json.isExpectedStartObjectToken()) throw expected("an object of options");
        for (String option = nextField(); option != null; option = nextField()) {
            switch (option) {
                case "relax" -> {
                    if (!json.currentToken().isBoolean()) throw expected("true or false");
                    options = options.withRelax(json.getBooleanValue());
                }
                case "sense" -> options = options.withSense(choice(Sense.values()));
                case "problem" -> options = options.withKind(text());
                case "parameters" -> parameters();
                default -> throw TextFault.expected(line(), "the option relax or sense, problem or parameters", option);
            }
        }
    }

    private void parameters() throws IOException {
        if (!json.isExpectedStartObjectToken()) throw expected("an object of parameters");
        for (String key = nextField(); key != null; key = nextField()) {
            if (options.parameters().size() == Limits.PARAMETERS) {
                throw new TextFault(line(), "the parameters are past the limit of " + Limits.PARAMETERS);
            }
            options = options.withParameter(key, text());
        }
    }

    private void other(String field) throws IOException {
        if (json.hasToken(JsonToken.VALUE_STRING)) {
            fields.add(new Field.Text(field, null, json.getText()));
        } else if (json.isExpectedStartObjectToken()) {
            fields.add(vector(field));
        } else if (json.isExpectedStartArrayToken()) {
            fields.add(array(field));
        } else {
            warnings.add("field", line(), "the field " + quote(field) + " is skipped, and is not checked");
        }
    }

    /** Runs inner arrays together. From the first string on, all entries are kept as text. */
    private Field array(String field) throws IOException {
        RealVector.Builder numbers = RealVector.builder();
        List<String> labels = new ArrayList<>();
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                depth += token == JsonToken.START_ARRAY ? 1 : -1;
            } else if (token.isNumeric() && labels.isEmpty()) {
                if (doubleIsExact()) {
                    numbers.add(json.getDoubleValue());
                } else {
                    numbers.add(fraction());
                }
            } else if (token.isNumeric() || token == JsonToken.VALUE_STRING) {
                if (labels.isEmpty()) {
                    RealVector earlier = numbers.build();
                    for (int k = 0; k < earlier.size(); k++) {
                        labels.add(earlier.exact(k).toString());
                    }
                }
                labels.add(json.getText());
            } else {
                throw expected("a number or a string");
            }
        }
        return labels.isEmpty()
                ? new Field.Sequence(field, null, List.of(), numbers.build())
                : new Field.Labels(field, null, labels, 1);
    }

    /** Up to 15 characters, a double tells the value, unless it overflows or loses digits next to zero. */
    private boolean doubleIsExact() throws IOException {
        if (json.getTextLength() > 15) return false;
        double size = Math.abs(json.getDoubleValue());
        return json.hasToken(JsonToken.VALUE_NUMBER_INT) || (size >= Double.MIN_NORMAL && Double.isFinite(size));
    }

    private Field vector(String field) throws IOException {
        List<String> names = new ArrayList<>();
        RealVector.Builder values = RealVector.builder();
        for (String name = nextField(); name != null; name = nextField()) {
            names.add(name);
            if (json.currentToken().isNumeric()) {
                values.add(json.getDoubleValue());
            } else {
                values.add(fraction());
            }
        }
        return new Field.Vector(field, null, names, values.build());
    }

    private Rational fraction() throws IOException {
        try {
            return Rational.parse(json.getText());
        } catch (NumberFormatException notANumber) {
            throw expected("a number, or a string such as \"-7/2\" with no exponent past " + Rational.MAX_EXPONENT);
        }
    }

    private <E extends Enum<E>> E choice(E[] choices) throws IOException {
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(json.getText())) return choice;
        }
        throw expected("one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT));
    }

    private String text() throws IOException {
        if (!json.hasToken(JsonToken.VALUE_STRING)) throw expected("a string");
        return json.getText();
    }

    private String take(String field) throws TextFault {
        String text = texts.remove(field);
        if (text == null) throw missing(field);
        return text;
    }

    private static TextFault missing(String field) {
        return new TextFault("this is not a certificate, since it has no field '" + field + "'");
    }

    private TextFault expected(String what) throws IOException {
        return TextFault.expected(line(), what, json.getText());
    }

    private long line() {
        return json.currentTokenLocation().getLineNr();
    }
}
