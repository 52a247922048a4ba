/**
 * Reads a data file into typed columns and a matrix, whole or row by row. Start at {@link
 * org.freefista.tables.TableReader}.
 */
@NullMarked
package org.freefista.tables;

import org.jspecify.annotations.NullMarked;
