/** Parts of the module that are not API and may change. */
@NullMarked
package org.freefista.poisson.internal;

import org.jspecify.annotations.NullMarked;
