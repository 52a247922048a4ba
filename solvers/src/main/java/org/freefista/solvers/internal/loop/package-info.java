/** The one iteration loop, what it evaluates, and what ends it. */
@NullMarked
package org.freefista.solvers.internal.loop;

import org.jspecify.annotations.NullMarked;
