/**
 * The tuned path: the same loop, run on small and well scaled quadratic models of a linear problem.
 */
@NullMarked
package org.freefista.solvers.internal.tuned;

import org.jspecify.annotations.NullMarked;
