/** Inpainting as a plugin: its options, files, figures, pictures, demo and experiment. */
@NullMarked
package org.freefista.imaging.internal.job;

import org.jspecify.annotations.NullMarked;
