/** Ready-made penalties and constraints. */
@NullMarked
package org.freefista.core.penalty;

import org.jspecify.annotations.NullMarked;
