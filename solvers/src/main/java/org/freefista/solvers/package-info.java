/** The solver: the paper's methods and the tuned default, all on one loop. */
@NullMarked
package org.freefista.solvers;

import org.jspecify.annotations.NullMarked;
