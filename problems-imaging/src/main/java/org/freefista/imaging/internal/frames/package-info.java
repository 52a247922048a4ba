/**
 * The default inpainting model: reweighted Huber functions of 5×5 cosine filters, solved in tiles.
 */
@NullMarked
package org.freefista.imaging.internal.frames;

import org.jspecify.annotations.NullMarked;
