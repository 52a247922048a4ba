/** The paper's inpainting model: least squares on known pixels, and sparse wavelet coefficients. */
@NullMarked
package org.freefista.imaging.internal.wavelet;

import org.jspecify.annotations.NullMarked;
