/** The iteration loop, its strategies, the named methods and the tuned path. */
@NullMarked
package org.freefista.solvers;

import org.jspecify.annotations.NullMarked;
