/** Generated pictures and damage, for the demo and the paper's experiment. */
@NullMarked
package org.freefista.imaging.internal.demo;

import org.jspecify.annotations.NullMarked;
