/** The image of one molecule, anywhere between the pixels. */
@NullMarked
package org.freefista.poisson.internal.optics;

import org.jspecify.annotations.NullMarked;
