package org.freefista.logistic.table;

import org.freefista.core.option.Options;
import org.freefista.logistic.table.internal.LibsvmLines;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/** Streams a LIBSVM file, which may be wider or narrower than the schema. */
final class LibsvmRows implements Rows {
  private final Source source;
  private final Schema schema;
  private final LibsvmLines lines;
  private final int base;
  private final boolean drop;
  private final Tally dropped = Tally.ofDropped();
  private final Tally unknownLabels = Tally.ofUnknownLabels();
  private boolean empty = true;
  private int label;

  LibsvmRows(Source source, Schema schema, Options options) {
    this.source = source;
    this.schema = schema;
    this.lines = new LibsvmLines(source);
    this.base = options.find(TableOptions.INDEX_BASE).orElse(schema.indexBase());
    this.drop = options.get(TableOptions.MISSING).equals("drop");
  }

  @Override
  public boolean next() {
    while (lines.next(drop)) {
      empty = false;
      if (!lines.isIncomplete()) {
        accept();
        return true;
      }
      dropped.add(line(), "");
    }
    if (empty) {
      throw source.noRows();
    }
    dropped.report(source);
    unknownLabels.report(source);
    return false;
  }

  private void accept() {
    if (lines.size() > 0 && lines.index(0) < base) {
      throw source.error(
          line(),
          "it has index 0, but the model counts features from 1. If only this file counts from 0,"
              + " give --index-base 0 here; if both do, give it when fitting.");
    }
    label = Classes.sign(lines.label(), schema.negative(), schema.positive());
    if (label == 0 && !Words.isMissing(lines.label())) {
      unknownLabels.add(line(), lines.label());
    }
  }

  @Override
  public double dot(double[] coefficients) {
    double sum = 0;
    for (int pair = 0; pair < lines.size(); pair++) {
      int feature = lines.index(pair) - base;
      if (feature < schema.featureCount()) {
        sum += coefficients[feature] * lines.value(pair);
      }
    }
    return sum;
  }

  @Override
  public int label() {
    return label;
  }

  @Override
  public double weight() {
    return 1;
  }

  @Override
  public long dropped() {
    return dropped.count();
  }

  @Override
  public long line() {
    return lines.line();
  }

  @Override
  public void close() {
    source.close();
  }
}
