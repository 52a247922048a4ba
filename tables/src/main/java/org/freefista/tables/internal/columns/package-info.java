/** The fourth stage: cells to columns of numbers, dates or text. */
@NullMarked
package org.freefista.tables.internal.columns;

import org.jspecify.annotations.NullMarked;
