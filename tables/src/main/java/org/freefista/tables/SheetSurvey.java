package org.freefista.tables;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.tables.SplitFile.Cluster;
import org.freefista.tables.SplitFile.Part;
import org.freefista.tables.SplitFile.Pass;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.DecimalMark;
import org.freefista.tables.internal.cells.Header;
import org.freefista.tables.internal.cells.Sheet;
import org.freefista.tables.internal.columns.Census;
import org.freefista.tables.internal.columns.ColumnChoice;
import org.freefista.tables.internal.columns.Remarks;
import org.freefista.tables.internal.columns.Rules;
import org.freefista.tables.internal.columns.Typing;
import org.freefista.tables.internal.matrix.Mean;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/**
 * Learns the schema of a table from its parts, holding no rows: first the census of each column,
 * then the distinct numbers of those that need them, then the means and levels of the rows kept.
 */
final class SheetSurvey {
  private static final int MOST_DISTINCT = 1_000_000;

  private final Source source;
  private final SplitFile file;
  private final Header header;
  private final Rules rules;
  private final Remarks remarks = new Remarks();

  SheetSurvey(Source source, SplitFile file, Header header) {
    this.source = source;
    this.file = file;
    this.header = header;
    this.rules = file.settings().rules();
  }

  Schema schema(Cluster cluster) {
    ColumnChoice choice = file.settings().choice(source, header);
    Count count = cluster.run(new Counting(file, new boolean[header.size()]));
    boolean[] distinct = new boolean[header.size()];
    boolean again = false;
    for (Census census : count.columns()) {
      distinct[census.index()] = census.needsDistinctNumbers();
      again |= census.needsDistinctNumbers();
      if (census.rows() == 0) {
        throw source.noRows();
      }
    }
    count = again ? cluster.run(new Counting(file, distinct)) : count;
    Typing typing = new Typing(source, count.mark(), rules, remarks);
    List<Column> columns = new ArrayList<>(header.names().stream().map(Typing::ignored).toList());
    for (Census census : count.columns()) {
      Role role = choice.role(census.index());
      columns.set(
          census.index(),
          role == null ? typing.feature(census, header).withFill(0.0) : typing.aside(census, role));
    }
    source.requireNoFault();
    Schema draft = Schema.of(columns);
    if (draft.featureCount() == 0) {
      remarks.report(source);
      throw SheetTable.noFeature(source);
    }
    return finish(draft, cluster.run(new Summing(file, draft)));
  }

  private Schema finish(Schema draft, Sums sums) {
    if (sums.rows == 0) {
      throw SheetTable.allDropped(source);
    }
    if (sums.dropped > 0) {
      source.warn(Words.counted(sums.dropped, "row") + " dropped for a missing value.");
    }
    draft
        .column(Role.WEIGHTS)
        .ifPresent(column -> SheetTable.requireWeight(source, column.name(), sums.weight));
    List<Column> columns = new ArrayList<>();
    int feature = 0;
    for (Column column : draft.columns()) {
      Column done = column.role().isEmpty() ? column.withFill(null) : column;
      if (column.type() == Column.Type.TEXT && column.featureCount() > 0) {
        done = text(column, sums, feature);
      } else if (column.featureCount() > 0) {
        done = column.withFill(rules.keepsFills() ? sums.means[feature].value() : null);
        SheetTable.pointOutGaps(remarks, done, sums.rows - sums.counts[feature], rules);
      }
      columns.add(done);
      feature += column.featureCount();
    }
    remarks.report(source);
    return Schema.of(columns);
  }

  private Column text(Column draft, Sums sums, int first) {
    List<String> levels = new ArrayList<>();
    for (int level = 0; level < draft.featureCount(); level++) {
      if (sums.counts[first + level] > 0) {
        levels.add(draft.levels().get(level));
      }
    }
    Column column = Typing.text(draft.name(), levels, rules);
    SheetTable.pointOutGaps(remarks, column, levels.contains("") ? sums.counts[first] : 0, rules);
    if (column.type() == Column.Type.TEXT) {
      return column;
    }
    Mean share = new Mean();
    for (int level = 0; level < 2; level++) {
      int feature = first + draft.levels().indexOf(column.levels().get(level));
      share.add(level, sums.means[feature].weight());
    }
    return column.withFill(share.value());
  }

  private record Count(List<Census> columns, DecimalMark mark) implements Serializable {}

  /** Takes the census of each column, with the distinct numbers of some. */
  private record Counting(SplitFile file, boolean[] distinct) implements Pass<Count> {
    @Override
    public Count read(Part part) {
      try (Input input = file.open(part)) {
        Sheet sheet = file.sheet(input, part);
        List<Census> columns = file.settings().choice(input.source, sheet.header()).censuses();
        while (sheet.next()) {
          for (Census census : columns) {
            census.add(sheet, distinct[census.index()]);
            requireFew(census);
          }
        }
        input.source.requireNoFault();
        columns.forEach(census -> census.finish(part.name()));
        return new Count(columns, sheet.mark());
      }
    }

    @Override
    public Count merge(Count earlier, Count later) {
      if (!earlier.mark().adopt(later.mark())) {
        throw file.source()
            .error("its parts differ in their decimal mark. Give --decimal point or comma.");
      }
      for (int k = 0; k < earlier.columns().size(); k++) {
        earlier.columns().get(k).add(later.columns().get(k));
        requireFew(earlier.columns().get(k));
      }
      return earlier;
    }

    private void requireFew(Census census) {
      if (census.size() > MOST_DISTINCT) {
        throw file.source()
            .error(
                "column "
                    + Words.quoted(census.name())
                    + " has over a million different texts or identifiers, which is too many for a"
                    + " file read in parts. Leave it out with --ignore.");
      }
    }
  }

  /** For each feature, the rows in which it is present and its mean there. */
  private static final class Sums implements Serializable {
    private static final long serialVersionUID = 1L;

    final long[] counts;
    final Mean[] means;
    long rows;
    long dropped;
    double weight;

    Sums(int features) {
      counts = new long[features];
      means = new Mean[features];
      Arrays.setAll(means, feature -> new Mean());
    }
  }

  private record Summing(SplitFile file, Schema draft) implements Pass<Sums> {
    @Override
    public Sums read(Part part) {
      Sums sums = new Sums(draft.featureCount());
      List<Role> bounded =
          file.settings().allRoles().keySet().stream().filter(Cursor::isBounded).toList();
      try (Rows rows = file.rows(part, draft)) {
        while (rows.next()) {
          double weight = 1;
          for (Role role : bounded) {
            double number = rows.number(role);
            weight = role.equals(Role.WEIGHTS) ? number : weight;
          }
          sums.rows++;
          sums.weight += weight;
          for (int entry = 0; entry < rows.size(); entry++) {
            if (!rows.isFilled(entry)) {
              sums.counts[rows.feature(entry)]++;
              sums.means[rows.feature(entry)].add(rows.value(entry), weight);
            }
          }
        }
        sums.dropped = rows.dropped();
      }
      return sums;
    }

    @Override
    public Sums merge(Sums earlier, Sums later) {
      earlier.rows += later.rows;
      earlier.dropped += later.dropped;
      earlier.weight += later.weight;
      for (int feature = 0; feature < earlier.counts.length; feature++) {
        earlier.counts[feature] += later.counts[feature];
        earlier.means[feature].add(later.means[feature].value(), later.means[feature].weight());
      }
      return earlier;
    }
  }
}
