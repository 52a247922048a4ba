/** Inpainting: {@link org.freefista.imaging.Inpainting} fills the missing pixels of an image. */
@NullMarked
package org.freefista.imaging;

import org.jspecify.annotations.NullMarked;
