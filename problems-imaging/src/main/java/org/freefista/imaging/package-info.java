/** Image files, wavelets and inpainting. */
@NullMarked
package org.freefista.imaging;

import org.jspecify.annotations.NullMarked;
