/** The operator MH, which blurs an image on the fine grid and sums it into camera pixels. */
@NullMarked
package org.freefista.poisson.internal.blur;

import org.jspecify.annotations.NullMarked;
