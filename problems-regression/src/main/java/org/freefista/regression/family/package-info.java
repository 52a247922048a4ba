/** The contract of a family of regressions, and the linear and Poisson families. */
@NullMarked
package org.freefista.regression.family;

import org.jspecify.annotations.NullMarked;
