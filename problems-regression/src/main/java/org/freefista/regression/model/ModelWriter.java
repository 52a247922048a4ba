package org.freefista.regression.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** Writes a model as JSON, each coefficient beside the name of its column, level or index. */
final class ModelWriter {
  static final String FORMAT = "free-fista-regression-model";

  /** Rises only with a change that an older reader would get wrong; it skips unknown fields. */
  static final int VERSION = 2;

  /** The name of version 1, which holds only logistic models. */
  static final String FIRST_FORMAT = "free-fista-logistic-model";

  private final Model model;
  private final JsonGenerator json;
  private final boolean first;

  private ModelWriter(Model model, JsonGenerator json) {
    this.model = model;
    this.json = json;
    first = model.version() == 1;
  }

  static void write(Model model, OutputStream out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      new ModelWriter(model, json).write();
      json.writeRaw('\n');
    }
  }

  static boolean fitsFirstFormat(Model model) {
    boolean fits = model.family().name().equals("logistic") && model.classes().size() == 2;
    for (Column column : model.schema().columns()) {
      boolean plain = column.type() == Column.Type.NUMBER || column.type() == Column.Type.TEXT;
      fits &= column.featureCount() == 0 || (plain && column.form().isEmpty());
    }
    return fits;
  }

  /** Returns how the file spells a kind of input or a type. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void write() throws IOException {
    json.writeStartObject();
    json.writeStringField("format", first ? FIRST_FORMAT : FORMAT);
    json.writeNumberField("version", model.version());
    if (first) {
      json.writeStringField("negative_class", model.classes().get(0));
      json.writeStringField("positive_class", model.classes().get(1));
    } else {
      json.writeStringField("family", model.family().name());
      json.writeObjectFieldStart("settings");
      for (Map.Entry<String, String> entry : new TreeMap<>(model.family().settings()).entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
      writeTexts("classes", model.classes());
    }
    writeNumbers("intercept", model::intercept);
    Schema schema = model.schema();
    boolean libsvm = schema.format() == Schema.Format.LIBSVM;
    json.writeStringField("input", first && !libsvm ? "csv" : word(schema.format()));
    if (libsvm) {
      writeIndexed(schema);
    } else {
      writeColumns(schema);
    }
    json.writeEndObject();
  }

  private void writeIndexed(Schema schema) throws IOException {
    json.writeNumberField("index_base", schema.indexBase());
    json.writeNumberField("features", schema.featureCount());
    json.writeObjectFieldStart("coefficients");
    for (int feature : model.support()) {
      writeFeature(Integer.toString(feature + schema.indexBase()), feature);
    }
    json.writeEndObject();
  }

  private void writeColumns(Schema schema) throws IOException {
    int feature = 0;
    json.writeArrayFieldStart("columns");
    for (Column column : schema.columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      writeKind(column);
      Double fill = column.fill();
      if (fill != null) {
        json.writeNumberField("fill", fill);
      }
      if (column.featureCount() > 0 && column.type() == Column.Type.TEXT) {
        json.writeObjectFieldStart("coefficients");
        for (String level : column.levels()) {
          writeFeature(level, feature++);
        }
        json.writeEndObject();
      } else if (column.featureCount() > 0) {
        writeFeature("coefficient", feature++);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeKind(Column column) throws IOException {
    if (first) {
      String role = column.featureCount() > 0 ? word(column.type()) : "ignored";
      role = column.role().equals(Role.LABEL.name()) ? "label" : role;
      json.writeStringField("role", column.role().equals(Role.WEIGHTS.name()) ? "weight" : role);
      return;
    }
    json.writeStringField("type", word(column.type()));
    if (!column.role().isEmpty()) {
      json.writeStringField("role", column.role());
    }
    if (!column.form().isEmpty()) {
      json.writeStringField("form", column.form());
    }
    if (column.type() == Column.Type.BINARY) {
      writeTexts("levels", column.levels());
    }
  }

  private void writeFeature(String name, int feature) throws IOException {
    writeNumbers(name, output -> model.coefficient(output, feature));
  }

  /** Writes the number of the one output, or a list with that of each. */
  private void writeNumbers(String name, IntToDoubleFunction byOutput) throws IOException {
    double[] values = new double[model.outputs()];
    Arrays.setAll(values, byOutput);
    json.writeFieldName(name);
    if (values.length == 1) {
      json.writeNumber(values[0]);
    } else {
      json.writeArray(values, 0, values.length);
    }
  }

  private void writeTexts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }
}
