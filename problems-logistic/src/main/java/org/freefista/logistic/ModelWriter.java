package org.freefista.logistic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.freefista.logistic.table.Column;
import org.freefista.logistic.table.Schema;

/** Writes a model as JSON, each coefficient beside the name of its column, level or index. */
final class ModelWriter {
  static final String FORMAT = "free-fista-logistic-model";

  /** Rises only with a change that an older reader would get wrong; it skips unknown fields. */
  static final int VERSION = 1;

  private ModelWriter() {}

  static void write(LogisticModel model, OutputStream out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    Schema schema = model.schema();
    try (JsonGenerator json = factory.createGenerator(out)) {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      json.writeStringField("negative_class", schema.negative());
      json.writeStringField("positive_class", schema.positive());
      json.writeNumberField("intercept", model.intercept());
      json.writeStringField("input", word(schema.format()));
      if (schema.format() == Schema.Format.LIBSVM) {
        writeIndexed(model, json);
      } else {
        writeColumns(model, json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Returns how the file spells a format or a role. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void writeIndexed(LogisticModel model, JsonGenerator json) throws IOException {
    int base = model.schema().indexBase();
    json.writeNumberField("index_base", base);
    json.writeNumberField("features", model.schema().featureCount());
    json.writeObjectFieldStart("coefficients");
    for (int feature : model.support()) {
      json.writeNumberField(Integer.toString(feature + base), model.coefficient(feature));
    }
    json.writeEndObject();
  }

  private static void writeColumns(LogisticModel model, JsonGenerator json) throws IOException {
    int feature = 0;
    json.writeArrayFieldStart("columns");
    for (Column column : model.schema().columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      json.writeStringField("role", word(column.role()));
      Double fill = column.fill();
      if (fill != null) {
        json.writeNumberField("fill", fill);
      }
      if (column.role() == Column.Role.NUMBER) {
        json.writeNumberField("coefficient", model.coefficient(feature++));
      } else if (column.role() == Column.Role.TEXT) {
        json.writeObjectFieldStart("coefficients");
        for (String level : column.levels()) {
          json.writeNumberField(level, model.coefficient(feature++));
        }
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
