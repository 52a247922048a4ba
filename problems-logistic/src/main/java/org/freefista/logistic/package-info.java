/** Sparse logistic regression: tables, paths, cross-validation and models. */
@NullMarked
package org.freefista.logistic;

import org.jspecify.annotations.NullMarked;
