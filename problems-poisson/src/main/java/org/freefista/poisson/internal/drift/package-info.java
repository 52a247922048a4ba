/** The sample's movement, found from the molecules themselves. */
@NullMarked
package org.freefista.poisson.internal.drift;

import org.jspecify.annotations.NullMarked;
