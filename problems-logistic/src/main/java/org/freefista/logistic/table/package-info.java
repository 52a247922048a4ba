/**
 * Reads LIBSVM, CSV and TSV files, whole for fitting or row by row for predicting. Start at {@link
 * org.freefista.logistic.table.TableReader}.
 */
@NullMarked
package org.freefista.logistic.table;

import org.jspecify.annotations.NullMarked;
