package org.freefista.regression.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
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

  /** Returns a field that is one number if one is wanted, and else a list of that many. */
  double[] numbers(String name, int count) {
    if (count == 1) {
      return new double[] {number(name)};
    }
    List<Double> items = list(name, Double.class, "a list of " + count + " numbers");
    if (items.size() != count) {
      throw wrong(name, "a list of " + count + " numbers");
    }
    return items.stream().mapToDouble(Double::doubleValue).toArray();
  }

  int count(String name) {
    double number = number(name);
    if (number < 0 || number != (int) number) {
      throw wrong(name, "a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** Returns the place of a field's text among some words. */
  int word(String name, List<String> words) {
    if (fields.get(name) instanceof String text && words.contains(text)) {
      return words.indexOf(text);
    }
    throw wrong(name, "one of " + words);
  }

  JsonFields object(String name) {
    if (fields.get(name) instanceof JsonFields object) {
      return object;
    }
    throw wrong(name, "an object");
  }

  <T> List<T> list(String name, Class<T> type, String expected) {
    if (!(fields.get(name) instanceof List<?> items)) {
      throw wrong(name, expected);
    }
    List<T> typed = new ArrayList<>();
    for (Object item : items) {
      if (!type.isInstance(item)) {
        throw wrong(name, expected);
      }
      typed.add(type.cast(item));
    }
    return typed;
  }

  private InvalidInputException wrong(String name, String expected) {
    return new InvalidInputException(
        "The field '" + name + (has(name) ? "' must be " + expected + "." : "' is missing."));
  }
}
