package dev.farkas.formats.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.Sense;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a certificate as JSON in plain ASCII, so that no editor or terminal can alter a name. */
public final class DocumentWriter {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // the shortest decimals, which Java 17 does not give
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private DocumentWriter() {}

    /** Writes a whole file. */
    public static void write(Document document, Writer out) throws IOException {
        Evidence evidence = document.evidence();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("");
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeNumberField("format", Document.FORMAT);
            json.writeStringField("problem", evidence.kind());
            if (document.model() != null) json.writeStringField("model", document.model());
            writeOptions(document, json);
            json.writeStringField("digest", evidence.digest());
            json.writeStringField("status", evidence.claim().toString());
            // Sorted, so that the same certificate always gives the same bytes.
            List<Field> fields = new ArrayList<>(evidence.fields());
            fields.sort(Comparator.comparing((Field field) -> !(field instanceof Field.Text))
                    .thenComparing(Field::name));
            for (Field field : fields) write(field, json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeOptions(Document document, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("options");
        ReadOptions options = document.options();
        String kind = options.kind().orElse(document.evidence().kind());
        if (!kind.equals(document.evidence().kind())) json.writeStringField("problem", kind);
        if (options.relax()) json.writeBooleanField("relax", true);
        Sense sense = options.sense().orElse(null);
        if (sense != null) json.writeStringField("sense", sense.name().toLowerCase(Locale.ROOT));
        if (!options.parameters().isEmpty()) {
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, String> parameter : options.parameters().entrySet()) {
                json.writeStringField(parameter.getKey(), parameter.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Refuses whatever {@link DocumentReader} would, so that no certificate is stored that cannot be opened. */
    private static void write(Field field, JsonGenerator json) throws IOException {
        CharsetEncoder unicode = StandardCharsets.UTF_8.newEncoder();
        json.writeFieldName(field.name());
        if (field instanceof Field.Text text) {
            json.writeString(vetted(text.value(), unicode));
        } else if (field instanceof Field.Vector vector) {
            json.writeStartObject();
            for (int k = 0; k < vector.values().size(); k++) {
                String name = vetted(vector.names().get(k), unicode);
                json.writeFieldName(name);
                write(name, vector.values(), k, json);
            }
            json.writeEndObject();
        } else if (field instanceof Field.Sequence sequence) {
            json.writeStartArray();
            for (int k = 0; k < sequence.values().size(); k++) {
                double value = sequence.values().get(k);
                if (!sequence.values().isRational(k) && Math.abs(value) < 1e15 && value == Math.rint(value)) {
                    json.writeNumber((long) value);
                } else {
                    write(field.name(), sequence.values(), k, json);
                }
            }
            json.writeEndArray();
        } else {
            Field.Labels labels = (Field.Labels) field;
            boolean numbers = labels.areNumbers();
            json.writeStartArray();
            for (String label : labels.labels()) {
                if (numbers) {
                    json.writeNumber(label);
                } else {
                    json.writeString(vetted(label, unicode));
                }
            }
            json.writeEndArray();
        }
    }

    private static void write(String name, RealVector values, int k, JsonGenerator json) throws IOException {
        if (!values.isFinite(k)) throw refusal(name, "the value " + values.get(k));
        if (!values.isRational(k)) {
            json.writeNumber(values.get(k));
            return;
        }
        String exact = values.exact(k).toString();
        if (exact.length() > Limits.EXACT_VALUE_LENGTH) {
            throw refusal(name, "a value past the limit of " + Limits.EXACT_VALUE_LENGTH + " characters");
        }
        json.writeString(exact);
    }

    private static String vetted(String name, CharsetEncoder unicode) throws TextFault {
        if (name.length() > Limits.EXACT_VALUE_LENGTH || !unicode.canEncode(name)) {
            throw refusal(name, "a name that is too long or is not valid Unicode");
        }
        return name;
    }

    private static TextFault refusal(String name, String cause) {
        return new TextFault("the entry " + Excerpt.quote(name) + " has " + cause);
    }
}
