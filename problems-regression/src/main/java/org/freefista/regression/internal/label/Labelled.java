package org.freefista.regression.internal.label;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.LocalRows;
import org.freefista.tables.Table;
import org.freefista.tables.Values;
import org.freefista.tables.schema.Role;

/** A table, and the target of each of its rows. */
public record Labelled(Table table, Labelling labelling, double[] targets) {
  /**
   * Turns a table's labels into targets.
   *
   * @throws InvalidInputException naming the first label that does not suit the family
   */
  public static Labelled of(Table table, Labelling labelling) {
    Values labels = labels(table);
    if (table.values(Roles.EXPOSURE).isPresent() && !labelling.family().takesExposure()) {
      throw labels.error("the family '" + labelling.family().name() + "' takes no exposure.");
    }
    if (labelling.classes().isEmpty()) {
      double[] numbers = labels.numbers();
      for (int row = 0; row < numbers.length; row++) {
        Optional<String> objection = labelling.objection(numbers[row]);
        if (objection.isPresent()) {
          throw labels.fault(row, objection.get());
        }
      }
      return new Labelled(table, labelling, numbers);
    }
    List<String> levels = labels.levels();
    double[] byLevel = new double[levels.size()];
    Arrays.setAll(byLevel, level -> labelling.classes().indexOf(levels.get(level)));
    int[] codes = labels.codes();
    double[] targets = new double[codes.length];
    Arrays.setAll(targets, row -> byLevel[codes[row]]);
    return new Labelled(table, labelling, targets);
  }

  /** Returns a table's labels, or throws if it has none. */
  public static Values labels(Table table) {
    return table
        .values(Role.LABEL)
        .orElseThrow(() -> new InvalidInputException("Name the table's column to predict."));
  }

  /** Builds the rows afresh. */
  public Dataset dataset() {
    Block block = Block.of(table.matrix(), targets).withGaps(table.gaps());
    Optional<Values> weights = table.values(Role.WEIGHTS);
    if (weights.isPresent()) {
      block = block.withWeights(weights.get().numbers());
    }
    Optional<Values> exposures = table.values(Roles.EXPOSURE);
    if (exposures.isPresent()) {
      block = block.withExposures(exposures.get().numbers());
    }
    Optional<Values> groups = table.values(Roles.GROUPS);
    if (groups.isPresent()) {
      block = block.withGroups(Arrays.stream(groups.get().codes()).asLongStream().toArray());
    }
    return new Dataset(
        new LocalRows(block), table.schema(), labelling.family(), labelling.classes());
  }
}
