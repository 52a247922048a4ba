/** From counts to measurements: the camera's noise, and the pixels that cannot be trusted. */
@NullMarked
package org.freefista.poisson.internal.camera;

import org.jspecify.annotations.NullMarked;
