/** What the inpainting models share: the damaged image, its units and a first smooth fill. */
@NullMarked
package org.freefista.imaging.internal.model;

import org.jspecify.annotations.NullMarked;
