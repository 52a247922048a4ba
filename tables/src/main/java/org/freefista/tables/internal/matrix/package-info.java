/** The last stage: typed columns to a matrix. */
@NullMarked
package org.freefista.tables.internal.matrix;

import org.jspecify.annotations.NullMarked;
