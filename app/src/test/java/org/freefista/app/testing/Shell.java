package org.freefista.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.app.internal.cli.Application;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.console.Interruption;

/** What a command line left behind, when run in this JVM. */
public record Shell(int exit, String out, String err) {
  /** Runs the words of a line, followed by some that may hold spaces. */
  public static Shell run(String line, Object... more) {
    return run(new ByteArrayOutputStream(), false, new Interruption(), line, more);
  }

  public static Shell run(
      OutputStream out, boolean terminal, Interruption interruption, String line, Object... more) {
    List<String> words = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ")));
    for (Object word : more) {
      words.add(word.toString());
    }
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = new Application(new Console(out, err, terminal), interruption).run(words);
    String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Shell(exit, printed, err.toString(UTF_8));
  }

  public Shell exits(int expected) {
    assertThat(exit).as(out + err).isEqualTo(expected);
    return this;
  }

  /** Asserts exit 2, with nothing but one line that has all these parts. */
  public void isRefused(String... parts) {
    exits(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).contains(parts);
  }

  /** Returns standard output, which must be exactly one JSON object. */
  public Map<String, Object> json() {
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
      Map<String, Object> object = object(parser);
      assertThat(parser.nextToken()).isNull();
      return object;
    } catch (IOException malformed) {
      throw new UncheckedIOException(out, malformed);
    }
  }

  /** Returns a field of the JSON that is a list of objects. */
  @SuppressWarnings("unchecked")
  public List<Map<String, Object>> objects(String field) {
    return (List<Map<String, Object>>) json().get(field);
  }

  public double number(String field) {
    return (Double) json().get(field);
  }

  private static Map<String, Object> object(JsonParser parser) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      fields.put(name, value(parser));
    }
    return fields;
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }
}
