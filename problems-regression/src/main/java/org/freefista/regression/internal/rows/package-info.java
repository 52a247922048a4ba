/**
 * The rows of a regression, wherever they are held, and the contract of whatever holds them. Shared
 * with the logistic and Spark modules; not API.
 */
@NullMarked
package org.freefista.regression.internal.rows;

import org.jspecify.annotations.NullMarked;
