/**
 * Poisson super-resolution: from camera frames to a sharp image and a list of molecules. Begin with
 * {@link org.freefista.poisson.SuperResolution}.
 */
@NullMarked
package org.freefista.poisson;

import org.jspecify.annotations.NullMarked;
