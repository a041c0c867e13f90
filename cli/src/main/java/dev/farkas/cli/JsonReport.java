package dev.farkas.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.farkas.formats.kind.Field;
import dev.farkas.number.Rational;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Progress;
import dev.farkas.solve.Result;
import java.io.IOException;
import java.util.Map;

/** One object on one line for each file. Scripts rely on the fields, which docs/command-line.md lists. */
final class JsonReport implements Report {
    private final JsonLines lines;
    private final JsonGenerator json;

    JsonReport(JsonLines lines) {
        this.lines = lines;
        json = lines.json;
    }

    @Override
    public void result(String file, Problem<?> problem, Result<?> result, Answer answer) throws IOException {
        lines.begin(file);
        fields(result, answer);
        lines.end();
    }

    /** Writes the fields of a result into an object that is open. */
    void fields(Result<?> result, Answer answer) throws IOException {
        json.writeStringField("status", result.status().toString());
        if (result.message().isPresent()) {
            json.writeStringField("message", result.message().get());
        }
        json.writeStringField("verified", result.verified().toString());
        if (answer.objective().isPresent()) {
            lines.field("objective", answer.objective().get(), answer.isExact());
        }
        bound(result, answer);
        effort(result);
        if (result.status() == Status.LIMIT
                && result.lastProgress().isPresent()
                && result.nodes().isEmpty()) {
            progress(result.lastProgress().get());
        }
        for (Field field : answer.fields()) lines.field(field, answer.isExact());
    }

    @Override
    public void setback(String file, Setback setback) throws IOException {
        lines.begin(file);
        json.writeStringField("status", setback.status());
        json.writeStringField("message", setback.message());
        json.writeStringField("verified", Verification.NONE.toString());
        lines.end();
    }

    private void bound(Result<?> result, Answer answer) throws IOException {
        if (result.bound().isEmpty()) return;
        double bound = result.bound().getAsDouble();
        if (result.bound().equals(result.objective()) && answer.objective().isPresent()) {
            lines.field("bound", answer.objective().get(), answer.isExact());
        } else if (answer.isExact() && Double.isFinite(bound)) {
            lines.field("bound", Rational.ofDecimal(bound), true);
        } else {
            lines.field("bound", bound);
        }
    }

    private void effort(Result<?> result) throws IOException {
        json.writeStringField("algorithm", result.algorithm());
        json.writeNumberField("iterations", result.iterations());
        if (result.nodes().isPresent()) {
            json.writeNumberField("nodes", result.nodes().getAsLong());
        }
        lines.field("seconds", result.seconds());
        json.writeArrayFieldStart("fallbacks");
        for (String fallback : result.fallbacks()) json.writeString(fallback);
        json.writeEndArray();
        json.writeObjectFieldStart("statistics");
        for (Map.Entry<String, Number> statistic : result.statistics().entrySet()) {
            if (statistic.getValue() instanceof Long count) {
                json.writeNumberField(statistic.getKey(), count);
            } else {
                lines.field(statistic.getKey(), statistic.getValue().doubleValue());
            }
        }
        json.writeEndObject();
    }

    private void progress(Progress progress) throws IOException {
        json.writeObjectFieldStart("progress");
        json.writeStringField("phase", progress.phase());
        json.writeNumberField("iterations", progress.iterations());
        lines.field("objective", progress.objective());
        lines.field("infeasibility", progress.infeasibility());
        json.writeEndObject();
    }
}
