/** Small numerical tools that several stages share. */
@NullMarked
package org.freefista.poisson.internal.maths;

import org.jspecify.annotations.NullMarked;
