package org.freefista.imaging;

import org.freefista.core.job.Totals;
import org.freefista.imaging.io.Image;

/**
 * An image whose missing pixels have been filled.
 *
 * @param image a new image of the same type, with every known pixel unchanged; the best one found,
 *     whatever the status
 * @param totals why the solves stopped, and what they cost
 */
public record Inpainted(Image image, Totals totals) {}
