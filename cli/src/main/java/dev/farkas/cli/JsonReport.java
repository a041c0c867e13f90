package dev.farkas.cli;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.farkas.number.Rational;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Progress;
import dev.farkas.solve.Result;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/**
 * One object on one line for each file, in plain ASCII. Scripts rely on the fields, which docs/command-line.md lists.
 */
final class JsonReport implements Report {
    private final JsonGenerator json;

    JsonReport(Writer out) throws IOException {
        json = new JsonFactoryBuilder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER) // the shortest decimals, which Java 17 does not give
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .rootValueSeparator("")
                .build()
                .createGenerator(out);
    }

    @Override
    public void result(String file, Problem<?> problem, Result<?> result, Answer answer) throws IOException {
        begin(file, result.status().toString());
        if (result.message().isPresent()) {
            json.writeStringField("message", result.message().get());
        }
        json.writeStringField("verified", result.verified().toString());
        if (answer.objective().isPresent()) {
            field("objective", answer.objective().get(), answer.isExact());
            if (result.status() == Status.OPTIMAL) {
                field("bound", answer.objective().get(), answer.isExact());
            }
        }
        effort(result);
        if (result.status() == Status.LIMIT && result.lastProgress().isPresent()) {
            progress(result.lastProgress().get());
        }
        if (answer.crossing().isPresent()) {
            json.writeStringField("crossed_bounds", answer.crossing().get().name());
        }
        for (Answer.Listing listing : answer.listings()) listing(listing, answer.isExact());
        end();
    }

    @Override
    public void setback(String file, Setback setback) throws IOException {
        begin(file, setback.status());
        json.writeStringField("message", setback.message());
        json.writeStringField("verified", Verification.NONE.toString());
        end();
    }

    private void effort(Result<?> result) throws IOException {
        json.writeStringField("algorithm", result.algorithm());
        json.writeNumberField("iterations", result.iterations());
        field("seconds", result.seconds());
        json.writeArrayFieldStart("fallbacks");
        for (String fallback : result.fallbacks()) json.writeString(fallback);
        json.writeEndArray();
        json.writeObjectFieldStart("statistics");
        for (Map.Entry<String, Number> statistic : result.statistics().entrySet()) {
            if (statistic.getValue() instanceof Long count) {
                json.writeNumberField(statistic.getKey(), count);
            } else {
                field(statistic.getKey(), statistic.getValue().doubleValue());
            }
        }
        json.writeEndObject();
    }

    private void progress(Progress progress) throws IOException {
        json.writeObjectFieldStart("progress");
        json.writeStringField("phase", progress.phase());
        json.writeNumberField("iterations", progress.iterations());
        field("objective", progress.objective());
        field("infeasibility", progress.infeasibility());
        json.writeEndObject();
    }

    private void listing(Answer.Listing listing, boolean exact) throws IOException {
        json.writeObjectFieldStart(listing.field());
        for (int k = 0; k < listing.names().size(); k++) {
            if (exact) {
                field(listing.names().get(k), listing.values().exact(k), true);
            } else {
                field(listing.names().get(k), listing.values().get(k));
            }
        }
        json.writeEndObject();
    }

    private void field(String name, Rational value, boolean exact) throws IOException {
        if (exact) {
            json.writeStringField(name, value.toString());
        } else {
            field(name, value.doubleValue());
        }
    }

    /** JSON has no infinities, and NaN marks a figure that does not apply. */
    private void field(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else if (!Double.isNaN(value)) {
            json.writeStringField(name, value > 0 ? "inf" : "-inf");
        }
    }

    private void begin(String file, String status) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file);
        json.writeStringField("status", status);
    }

    private void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }
}
