/** Fills large holes, by making the spectra of wide overlapping windows sparse. */
@NullMarked
package org.freefista.imaging.internal.holes;

import org.jspecify.annotations.NullMarked;
