package org.freefista.logistic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.logistic.table.Column;
import org.freefista.logistic.table.Schema;

/** Reads what {@link ModelWriter} writes, and refuses everything else with its cause. */
final class ModelReader {
  private static final int MOST_DEPTH = 32;
  private static final int LONGEST_TEXT = 50_000_000;
  private static final String REMEDY = " Restore it from a copy, or fit the model again.";
  private static final String MORE_HEAP = " Give Java a larger heap with -Xmx.";

  private ModelReader() {}

  static LogisticModel read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException cause) {
      throw unreadable(file.toString(), cause);
    }
  }

  static LogisticModel read(InputStream in, String name) {
    JsonFields root = parse(in, name);
    if (!root.holds("format", ModelWriter.FORMAT)) {
      throw noModel(name);
    }
    int version;
    try {
      version = root.count("version");
      if (version == ModelWriter.VERSION) {
        return root.word("input", Schema.Format.values()) == Schema.Format.LIBSVM
            ? indexed(root)
            : named(root);
      }
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(name + " is damaged. " + fault.getMessage() + REMEDY, fault);
    }
    throw new InvalidInputException(
        name
            + " has format version "
            + version
            + ", but this release reads version "
            + ModelWriter.VERSION
            + "."
            + (version == 0 ? REMEDY : " Use a newer Free-FISTA, or fit the model again."));
  }

  private static JsonFields parse(InputStream in, String name) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_DEPTH)
                    .maxNameLength(LONGEST_TEXT)
                    .maxStringLength(LONGEST_TEXT)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();
    boolean begun = false;
    try (JsonParser parser = factory.createParser(in)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw noModel(name);
      }
      begun = true;
      JsonFields root = JsonFields.parse(parser);
      if (parser.nextToken() != null) {
        throw new InvalidInputException(name + " is damaged: more follows the model." + REMEDY);
      }
      return root;
    } catch (JsonProcessingException fault) {
      throw begun
          ? new InvalidInputException(name + " is damaged" + describe(fault) + REMEDY, fault)
          : noModel(name);
    } catch (IOException cause) {
      throw unreadable(name, cause);
    } catch (OutOfMemoryError full) {
      throw new InvalidInputException(name + " does not fit in memory." + MORE_HEAP, full);
    }
  }

  private static LogisticModel indexed(JsonFields root) {
    Schema schema =
        Schema.libsvm(
            root.count("index_base"),
            root.count("features"),
            root.text("negative_class"),
            root.text("positive_class"));
    // Predicting holds a coefficient for every feature.
    if (schema.featureCount() > Math.min(Runtime.getRuntime().maxMemory() / 16, 2_000_000_000)) {
      throw new InvalidInputException(
          "It claims "
              + schema.featureCount()
              + " features, too many for the heap. If that is right, raise -Xmx.");
    }
    JsonFields coefficients = root.object("coefficients");
    double[] values = new double[schema.featureCount()];
    for (String index : coefficients.names()) {
      values[feature(index, schema)] = coefficients.number(index);
    }
    return LogisticModel.of(schema, values, root.number("intercept"));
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

  private static LogisticModel named(JsonFields root) {
    List<Column> columns = new ArrayList<>();
    Set<String> names = new HashSet<>();
    List<Double> values = new ArrayList<>();
    for (JsonFields column : root.objects("columns")) {
      String name = column.text("name");
      if (!names.add(name)) {
        throw new InvalidInputException("Two columns are called '" + name + "'.");
      }
      Column.Role role = column.word("role", Column.Role.values());
      List<String> levels =
          role == Column.Role.TEXT ? column.object("coefficients").names() : List.of();
      if (role == Column.Role.NUMBER) {
        values.add(column.number("coefficient"));
      }
      for (String level : levels) {
        values.add(column.object("coefficients").number(level));
      }
      columns.add(
          new Column(name, role, levels, column.has("fill") ? column.number("fill") : null));
    }
    Schema schema = Schema.csv(columns, root.text("negative_class"), root.text("positive_class"));
    return LogisticModel.of(
        schema,
        values.stream().mapToDouble(Double::doubleValue).toArray(),
        root.number("intercept"));
  }

  private static String describe(JsonProcessingException fault) {
    JsonLocation place = fault.getLocation();
    String where = place == null ? ": " : " at line " + place.getLineNr() + ": ";
    if (fault instanceof StreamConstraintsException) {
      return where
          + "it is nested more than "
          + MOST_DEPTH
          + " deep, or has a value of absurd length.";
    }
    String cause = fault.getOriginalMessage();
    if (fault instanceof JsonEOFException || cause.contains("end-of-input")) {
      return where + "it is cut off.";
    }
    return where
        + (cause.startsWith("Duplicate") ? "a field occurs twice." : "it is not valid JSON.");
  }

  private static InvalidInputException noModel(String name) {
    return new InvalidInputException(
        name + " is not a logistic model. Name a file written by 'solve logistic --out'.");
  }

  private static InvalidInputException unreadable(String name, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new InvalidInputException("Cannot read the model " + name + ": " + reason + ".", cause);
  }
}
