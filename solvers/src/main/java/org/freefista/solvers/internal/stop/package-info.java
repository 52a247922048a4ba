/** When a solve ends, and why. No test here depends on the units of F or of x. */
@NullMarked
package org.freefista.solvers.internal.stop;

import org.jspecify.annotations.NullMarked;
