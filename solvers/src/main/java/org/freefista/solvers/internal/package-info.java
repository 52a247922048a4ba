/** How a solver is put together from providers. Nothing here or below is API. */
@NullMarked
package org.freefista.solvers.internal;

import org.jspecify.annotations.NullMarked;
