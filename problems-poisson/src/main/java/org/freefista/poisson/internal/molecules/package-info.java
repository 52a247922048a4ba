/** From the lit pixels of a solution to molecules, fitted off the grid. */
@NullMarked
package org.freefista.poisson.internal.molecules;

import org.jspecify.annotations.NullMarked;
