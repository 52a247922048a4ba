/** The third stage: lines to rows of cells, under a header. Each format is one class. */
@NullMarked
package org.freefista.tables.internal.cells;

import org.jspecify.annotations.NullMarked;
