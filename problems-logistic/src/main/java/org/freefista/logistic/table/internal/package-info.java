/** From bytes to lines and cells: compression, encodings, syntax and limits. Not an API. */
@NullMarked
package org.freefista.logistic.table.internal;

import org.jspecify.annotations.NullMarked;
