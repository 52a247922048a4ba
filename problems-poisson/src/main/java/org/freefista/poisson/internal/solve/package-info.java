/** The convex problem of one frame, solved only where there is light. */
@NullMarked
package org.freefista.poisson.internal.solve;

import org.jspecify.annotations.NullMarked;
