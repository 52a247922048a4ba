/** From labels and the other columns that are set aside to the rows of a regression. Not API. */
@NullMarked
package org.freefista.regression.internal.label;

import org.jspecify.annotations.NullMarked;
