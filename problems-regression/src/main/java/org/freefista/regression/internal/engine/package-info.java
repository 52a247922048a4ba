/** Fits, paths and cross-validation, for any family and any holder of rows. Not API. */
@NullMarked
package org.freefista.regression.internal.engine;

import org.jspecify.annotations.NullMarked;
