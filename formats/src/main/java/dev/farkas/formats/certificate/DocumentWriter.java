package dev.farkas.formats.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.farkas.formats.certificate.Evidence.NamedVector;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.TextFault;
import dev.farkas.linear.Sense;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes a certificate as JSON in plain ASCII, one entry to a line, so that no editor or terminal can alter a name. */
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
            for (Map.Entry<String, String> text : new TreeMap<>(evidence.texts()).entrySet()) {
                json.writeStringField(text.getKey(), text.getValue());
            }
            for (Map.Entry<String, NamedVector> vector : new TreeMap<>(evidence.vectors()).entrySet()) {
                json.writeFieldName(vector.getKey());
                writeVector(vector.getValue(), json);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeOptions(Document document, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("options");
        if (document.relax()) json.writeBooleanField("relax", true);
        Sense sense = document.sense();
        if (sense != null) json.writeStringField("sense", sense.name().toLowerCase(Locale.ROOT));
        json.writeEndObject();
    }

    /** Refuses whatever {@link DocumentReader} would, so that no certificate is stored that cannot be opened. */
    private static void writeVector(NamedVector vector, JsonGenerator json) throws IOException {
        RealVector values = vector.values();
        CharsetEncoder unicode = StandardCharsets.UTF_8.newEncoder();
        json.writeStartObject();
        for (int k = 0; k < values.size(); k++) {
            String name = vector.names().get(k);
            if (name.length() > Limits.EXACT_VALUE_LENGTH || !unicode.canEncode(name)) {
                throw refusal(name, "a name that is too long or is not valid Unicode");
            }
            if (!values.isFinite(k)) throw refusal(name, "the value " + values.get(k));
            if (values.isRational(k)) {
                String exact = values.exact(k).toString();
                if (exact.length() > Limits.EXACT_VALUE_LENGTH) {
                    throw refusal(name, "a value past the limit of " + Limits.EXACT_VALUE_LENGTH + " characters");
                }
                json.writeStringField(name, exact);
            } else {
                json.writeNumberField(name, values.get(k));
            }
        }
        json.writeEndObject();
    }

    private static TextFault refusal(String name, String cause) {
        return new TextFault("the entry " + Excerpt.quote(name) + " has " + cause);
    }
}
