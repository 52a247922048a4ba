/** What the solvers know of the built-in penalties. Not API. */
@NullMarked
package org.freefista.core.penalty.internal;

import org.jspecify.annotations.NullMarked;
