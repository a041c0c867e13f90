package dev.farkas.cli;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.farkas.formats.kind.Field;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes JSON objects, one to a line and in plain ASCII, with numbers spelt the same way in every command. */
final class JsonLines {
    final JsonGenerator json;

    JsonLines(Writer out) throws IOException {
        json = new JsonFactoryBuilder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // the shortest decimals, which Java 17 does not give
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .rootValueSeparator("")
                .build()
                .createGenerator(out);
    }

    void begin(String file) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file);
    }

    void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    void field(Field field, boolean exact) throws IOException {
        if (field instanceof Field.Text text) {
            json.writeStringField(text.name(), text.value());
        } else if (field instanceof Field.Vector vector) {
            vector(vector.name(), vector.names(), vector.values(), exact);
        } else if (field instanceof Field.Sequence sequence) {
            sequence(sequence, exact);
        } else {
            labels((Field.Labels) field);
        }
    }

    /** Whole numbers keep all their digits. */
    private void sequence(Field.Sequence field, boolean exact) throws IOException {
        json.writeArrayFieldStart(field.name());
        RealVector values = field.values();
        for (int k = 0; k < values.size(); k++) {
            if (!values.isFinite(k)) {
                value(values.get(k));
            } else if (!exact
                    && values.get(k) == Math.rint(values.get(k))
                    && values.exact(k).isInteger()) {
                json.writeNumber(values.exact(k).toString());
            } else {
                value(values.exact(k), exact);
            }
        }
        json.writeEndArray();
    }

    private void labels(Field.Labels field) throws IOException {
        boolean numbers = field.areNumbers();
        int width = field.width();
        json.writeArrayFieldStart(field.name());
        for (int k = 0; k < field.labels().size(); k++) {
            if (width > 1 && k % width == 0) json.writeStartArray();
            if (numbers) {
                json.writeNumber(field.labels().get(k));
            } else {
                json.writeString(field.labels().get(k));
            }
            if (width > 1 && k % width == width - 1) json.writeEndArray();
        }
        json.writeEndArray();
    }

    void vector(String field, List<String> names, RealVector values, boolean exact) throws IOException {
        json.writeObjectFieldStart(field);
        for (int k = 0; k < names.size(); k++) {
            if (exact) {
                field(names.get(k), values.exact(k), true);
            } else {
                field(names.get(k), values.get(k));
            }
        }
        json.writeEndObject();
    }

    void field(String name, Rational value, boolean exact) throws IOException {
        json.writeFieldName(name);
        value(value, exact);
    }

    /** NaN marks a figure that does not apply. */
    void field(String name, double value) throws IOException {
        if (Double.isNaN(value)) return;
        json.writeFieldName(name);
        value(value);
    }

    void value(Rational value, boolean exact) throws IOException {
        if (exact) {
            json.writeString(value.toString());
        } else if (value.isInteger()
                && Math.abs(value.doubleValue()) >= 0x1p53
                && Math.abs(value.doubleValue()) < 1e20) {
            json.writeNumber(value.toString()); // a double would lose its last digits
        } else {
            value(value.doubleValue());
        }
    }

    /** JSON has no infinities. */
    void value(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeString(value > 0 ? "inf" : "-inf");
        }
    }
}
