/** Contracts, their discovery, the parts of a problem and the array kernels. */
@NullMarked
package org.freefista.core;

import org.jspecify.annotations.NullMarked;
