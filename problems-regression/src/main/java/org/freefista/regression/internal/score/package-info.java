/** Scores of predictions, taken in pieces and in bounded memory. Not API. */
@NullMarked
package org.freefista.regression.internal.score;

import org.jspecify.annotations.NullMarked;
