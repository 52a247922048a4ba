/** Poisson super-resolution and localisation of molecules. */
@NullMarked
package org.freefista.poisson;

import org.jspecify.annotations.NullMarked;
