package org.freefista.app.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.app.internal.run.Attempt;
import org.freefista.app.internal.run.Run;
import org.freefista.app.internal.start.VectorModule;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Totals;
import org.jspecify.annotations.Nullable;

/** Runs as programs read them. The names of the fields are part of the public interface. */
public final class Json {
  private Json() {}

  /** Returns the fields of one run, or of the refusal that stands in its place. */
  public static Map<String, Object> fields(Attempt attempt) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("method", attempt.method());
    if (attempt instanceof Attempt.Refusal refusal) {
      fields.put("status", refusal.status());
      fields.put("message", refusal.message());
    } else if (attempt instanceof Run run) {
      Totals totals = run.totals();
      fields.put("problem", run.problem());
      fields.put("status", totals.status().label());
      fields.put("message", totals.message());
      fields.put("objective", totals.objective());
      fields.put("gap", totals.gap().orElse(Double.NaN));
      // Fields added since release 1.0 yield to a problem's figures of the same name.
      Map<String, Object> own = fields(run.figures());
      fields.put("proven", own.getOrDefault("proven", run.isProven()));
      fields.put("iterations", totals.work().iterations());
      fields.put("trials", totals.work().trials());
      fields.put("restarts", totals.work().restarts());
      fields.put("seconds", run.seconds());
      fields.put("kernels", kernels());
      fields.put("settings", run.settings());
      fields.put("warnings", own.getOrDefault("warnings", run.warnings()));
      own.forEach(fields::putIfAbsent);
    }
    return fields;
  }

  /** Returns the fields of each attempt. */
  public static List<Map<String, Object>> rows(List<Attempt> attempts) {
    return attempts.stream().map(Json::fields).toList();
  }

  /** Returns figures by key. */
  public static Map<String, Object> fields(List<Figure> figures) {
    Map<String, Object> fields = new LinkedHashMap<>();
    figures.forEach(figure -> fields.put(figure.key(), figure.value()));
    return fields;
  }

  /** Returns one object. JSON has no NaN or infinity, so these become null. */
  public static String text(Map<String, ?> fields) throws IOException {
    StringWriter text = new StringWriter();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      write(json, fields);
    }
    return text + "\n";
  }

  /** Returns the fastest form of the kernels that is available. Short work may not use it. */
  public static String kernels() {
    return VectorModule.isAvailable() ? "vector" : "scalar";
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value == null || (value instanceof Number n && !Double.isFinite(n.doubleValue()))) {
      json.writeNull();
    } else if (value instanceof Number) {
      json.writeNumber(value.toString());
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeString(value.toString());
    }
  }
}
