/** The light that belongs to no molecule. */
@NullMarked
package org.freefista.poisson.internal.background;

import org.jspecify.annotations.NullMarked;
