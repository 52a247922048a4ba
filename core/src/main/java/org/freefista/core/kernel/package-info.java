/** Whole-array kernels, on the Vector API where the JVM offers it and in plain Java elsewhere. */
@NullMarked
package org.freefista.core.kernel;

import org.jspecify.annotations.NullMarked;
