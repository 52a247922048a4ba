package org.freefista.tables.internal.cells;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file; whatever is null is recognised.
 *
 * @param headerLine the line of the names, or 0 if there is none
 * @param missingWords cells that count as empty
 * @param literal whether to take cells as they stand, with no units and no notes below the table
 */
public record Dialect(
    @Nullable Character separator,
    @Nullable Integer headerLine,
    @Nullable Character decimal,
    @Nullable String sheet,
    Set<String> missingWords,
    boolean literal)
    implements Serializable {}
