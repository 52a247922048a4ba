package org.freefista.logistic;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.InvalidInputException;

/**
 * The fields of a parsed JSON object. Asking for one that is absent or of another type throws
 * {@link InvalidInputException}.
 */
final class JsonFields {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private JsonFields() {}

  /** Reads the object at whose start the parser stands. The parser limits the depth. */
  static JsonFields parse(JsonParser parser) throws IOException {
    JsonFields object = new JsonFields();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      object.fields.put(name, value(parser));
    }
    return object;
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> parse(parser);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      default -> parser.currentToken();
    };
  }

  /** Returns the names, in the order of the file. */
  List<String> names() {
    return List.copyOf(fields.keySet());
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  boolean holds(String name, String text) {
    return text.equals(fields.get(name));
  }

  String text(String name) {
    if (fields.get(name) instanceof String text) {
      return text;
    }
    throw wrong(name, "text");
  }

  double number(String name) {
    if (fields.get(name) instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw wrong(name, "a finite number");
  }

  int count(String name) {
    double number = number(name);
    if (number < 0 || number != (int) number) {
      throw wrong(name, "a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  <E extends Enum<E>> E word(String name, E[] constants) {
    for (E constant : constants) {
      if (holds(name, ModelWriter.word(constant))) {
        return constant;
      }
    }
    throw wrong(name, "one of " + Arrays.stream(constants).map(ModelWriter::word).toList());
  }

  JsonFields object(String name) {
    if (fields.get(name) instanceof JsonFields object) {
      return object;
    }
    throw wrong(name, "an object");
  }

  List<JsonFields> objects(String name) {
    if (fields.get(name) instanceof List<?> items
        && items.stream().allMatch(JsonFields.class::isInstance)) {
      return items.stream().map(JsonFields.class::cast).toList();
    }
    throw wrong(name, "a list of objects");
  }

  private InvalidInputException wrong(String name, String expected) {
    return new InvalidInputException(
        "The field '" + name + (has(name) ? "' must be " + expected + "." : "' is missing."));
  }
}
