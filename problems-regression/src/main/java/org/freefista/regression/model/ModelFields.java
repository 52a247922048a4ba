package org.freefista.regression.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.option.Options;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** Makes a model of the fields of a file, in either format. */
final class ModelFields {
  private final JsonFields root;
  private final boolean first;
  private final int outputs;

  /** For each feature that the file names, its coefficient in each output. */
  private final TreeMap<Integer, double[]> byFeature = new TreeMap<>();

  private ModelFields(JsonFields root, boolean first, int outputs) {
    this.root = root;
    this.first = first;
    this.outputs = outputs;
  }

  static Model read(JsonFields root, Family family, int version) {
    boolean first = version == 1;
    List<String> classes =
        first
            ? List.of(root.text("negative_class"), root.text("positive_class"))
            : root.list("classes", String.class, "a list of texts");
    ModelFields fields = new ModelFields(root, first, Model.outputs(family, classes));
    boolean libsvm = root.word("input", List.of(first ? "csv" : "table", "libsvm")) == 1;
    Schema schema = libsvm ? fields.indexed() : fields.named();
    Map<String, String> settings = new HashMap<>();
    for (String name : first ? List.<String>of() : root.object("settings").names()) {
      settings.put(name, root.object("settings").text(name));
    }
    Family configured = family.with(Options.parse(family.options(), settings));
    return new Model(schema, configured, classes, fields.coefficients(schema), version);
  }

  private Coefficients coefficients(Schema schema) {
    byFeature.values().removeIf(values -> Kernels.plain().maxAbs(values) == 0);
    int[] support = new int[byFeature.size()];
    double[][] values = new double[outputs][support.length];
    int place = 0;
    for (Map.Entry<Integer, double[]> entry : byFeature.entrySet()) {
      for (int k = 0; k < outputs; k++) {
        values[k][place] = entry.getValue()[k];
      }
      support[place++] = entry.getKey();
    }
    return new Coefficients(
        schema.featureCount(), support, values, root.numbers("intercept", outputs));
  }

  private Schema indexed() {
    Schema schema = Schema.libsvm(root.count("index_base"), root.count("features"));
    // Predicting holds a coefficient for every feature.
    long most = Math.min(Runtime.getRuntime().maxMemory() / 16, 2_000_000_000) / outputs;
    if (schema.featureCount() > most) {
      throw new InvalidInputException(
          "It claims "
              + schema.featureCount()
              + " features, too many for the heap. If that is right, raise -Xmx.");
    }
    JsonFields coefficients = root.object("coefficients");
    for (String index : coefficients.names()) {
      byFeature.put(feature(index, schema), coefficients.numbers(index, outputs));
    }
    return schema;
  }

  private static int feature(String index, Schema schema) {
    boolean plain =
        !index.isEmpty()
            && index.length() <= 10
            && index.chars().allMatch(c -> c >= '0' && c <= '9')
            && (index.charAt(0) != '0' || index.length() == 1);
    long feature = plain ? Long.parseLong(index) - schema.indexBase() : -1;
    if (feature < 0 || feature >= schema.featureCount()) {
      throw new InvalidInputException(
          "'" + index + "' is not the index of one of its " + schema.featureCount() + " features.");
    }
    return (int) feature;
  }

  private Schema named() {
    List<Column> columns = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (JsonFields fields : root.list("columns", JsonFields.class, "a list of objects")) {
      Column column = first ? firstColumn(fields) : column(fields);
      if (!names.add(column.name())) {
        throw new InvalidInputException("Two columns are called '" + column.name() + "'.");
      }
      columns.add(column);
      if (column.type() == Column.Type.TEXT) {
        for (String level : column.levels()) {
          byFeature.put(byFeature.size(), fields.object("coefficients").numbers(level, outputs));
        }
      } else if (column.featureCount() == 1) {
        byFeature.put(byFeature.size(), fields.numbers("coefficient", outputs));
      }
    }
    return Schema.of(columns);
  }

  private static Column column(JsonFields fields) {
    List<String> types = new ArrayList<>();
    for (Column.Type type : Column.Type.values()) {
      types.add(ModelWriter.word(type));
    }
    return column(
        fields,
        Column.Type.valueOf(types.get(fields.word("type", types)).toUpperCase(Locale.ROOT)),
        fields.has("role") ? fields.text("role") : "",
        fields.has("form") ? fields.text("form") : "");
  }

  /** Format 1 has one word for a column's type and role. */
  private static Column firstColumn(JsonFields fields) {
    return switch (fields.word("role", List.of("number", "text", "label", "weight", "ignored"))) {
      case 0 -> column(fields, Column.Type.NUMBER, "", "");
      case 1 -> column(fields, Column.Type.TEXT, "", "");
      // The form makes every word a level, since NA may be one of the two classes.
      case 2 -> column(fields, Column.Type.TEXT, Role.LABEL.name(), "levels");
      case 3 -> column(fields, Column.Type.NUMBER, Role.WEIGHTS.name(), "");
      default -> column(fields, Column.Type.IGNORED, "", "");
    };
  }

  private static Column column(JsonFields fields, Column.Type type, String role, String form) {
    List<String> levels = List.of();
    if (role.isEmpty() && type == Column.Type.TEXT) {
      levels = fields.object("coefficients").names();
    } else if (role.isEmpty() && type == Column.Type.BINARY) {
      levels = fields.list("levels", String.class, "a list of two texts");
    }
    Double fill = fields.has("fill") ? fields.number("fill") : null;
    return new Column(fields.text("name"), type, role, levels, fill, form);
  }
}
