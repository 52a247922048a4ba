package org.freefista.tables;

import java.util.List;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.LibsvmLines;
import org.freefista.tables.internal.cells.Numbers;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** Streams a LIBSVM file, which may be wider or narrower than the schema. */
final class LibsvmRows extends Cursor {
  private final LibsvmLines lines;
  private final int base;
  private final int width;
  private int size;

  LibsvmRows(Input input, Schema schema, boolean fitting) {
    super(input, fitting);
    this.lines = input.libsvm(fitting);
    this.base = input.options.find(TableOptions.INDEX_BASE).orElse(schema.indexBase());
    this.width = schema.featureCount();
  }

  @Override
  boolean advance() {
    return lines.next();
  }

  @Override
  boolean encode() {
    if (lines.isIncomplete()) {
      return false;
    }
    if (lines.size() > 0 && lines.index(0) < base) {
      throw source.error(
          line(),
          "it has index 0, but the model counts features from 1. If only this file counts from 0,"
              + " give --index-base 0 here; if both do, give it when fitting.");
    }
    size = lines.size();
    while (size > 0 && feature(size - 1) >= width) {
      size--;
    }
    return true;
  }

  @Override
  void report() {}

  @Override
  public long line() {
    return lines.line();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int feature(int entry) {
    return lines.index(entry) - base;
  }

  @Override
  public double value(int entry) {
    return lines.value(entry);
  }

  @Override
  public boolean isFilled(int entry) {
    return false;
  }

  @Override
  public boolean has(Role role) {
    return role.name().equals(Role.LABEL.name());
  }

  @Override
  public String word(Role role) {
    String label = has(role) ? lines.label() : "";
    return Words.isMissing(label) ? "" : label;
  }

  @Override
  public double number(Role role) {
    String word = word(role);
    double number = Numbers.parse(word);
    if (!word.isEmpty() && !suits(role, number)) {
      throw source.error(line(), Words.cell(word, "") + " " + unsuited(role));
    }
    return number;
  }

  @Override
  public List<String> keep(String option, String columns) {
    throw Input.noColumns(source, option);
  }

  @Override
  public List<String> kept() {
    return List.of();
  }
}
