/** Blurs as linear operators. Begin with {@link org.freefista.imaging.blur.Blur}. */
@NullMarked
package org.freefista.imaging.blur;

import org.jspecify.annotations.NullMarked;
