/** Images in memory, and PNG, JPEG and TIFF files and stacks, with their samples as stored. */
@NullMarked
package org.freefista.imaging.io;

import org.jspecify.annotations.NullMarked;
