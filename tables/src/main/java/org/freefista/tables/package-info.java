/** Files to typed columns, and columns to a matrix. */
@NullMarked
package org.freefista.tables;

import org.jspecify.annotations.NullMarked;
