package org.freefista.regression.model;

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
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.family.Family;

/** Reads what {@link ModelWriter} writes, and refuses everything else with its cause. */
final class ModelReader {
  private static final int MOST_DEPTH = 32;
  private static final int LONGEST_TEXT = 50_000_000;
  private static final String REMEDY = " Restore it from a copy, or fit the model again.";
  private static final String MORE_HEAP = " Give Java a larger heap with -Xmx.";

  private ModelReader() {}

  static Model read(Path file, List<? extends Family> families) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), families);
    } catch (IOException cause) {
      throw unreadable(file.toString(), cause);
    }
  }

  static Model read(InputStream in, String name, List<? extends Family> families) {
    JsonFields root = parse(in, name);
    boolean first = root.holds("format", ModelWriter.FIRST_FORMAT);
    if (!first && !root.holds("format", ModelWriter.FORMAT)) {
      throw noModel(name);
    }
    int known = first ? 1 : ModelWriter.VERSION;
    String refusal;
    try {
      int version = root.count("version");
      if (version == known) {
        String wanted = first ? "logistic" : root.text("family");
        for (Family family : families) {
          if (family.name().equals(wanted)) {
            return ModelFields.read(root, family, version);
          }
        }
        refusal =
            " is a model of the family '"
                + wanted
                + "', which is not available here. If that is a plugin, give its folder with"
                + " --plugins.";
      } else {
        refusal =
            " has format version "
                + version
                + ", but this release reads version "
                + known
                + "."
                + (version < known ? REMEDY : " Use a newer Free-FISTA, or fit the model again.");
      }
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(name + " is damaged. " + fault.getMessage() + REMEDY, fault);
    }
    throw new InvalidInputException(name + refusal);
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
            // The table of names takes half a million indices for an attack on its hash function.
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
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
        name
            + " is not a logistic model, nor one of another regression. Name a file written by"
            + " 'solve regression --out' or 'solve logistic --out'.");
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
