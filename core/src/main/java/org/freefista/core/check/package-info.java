/**
 * Numerical checks of problems and strategies, for {@code free-fista check} and for a plugin's own
 * tests. Start at {@link org.freefista.core.check.Checks}.
 */
@NullMarked
package org.freefista.core.check;

import org.jspecify.annotations.NullMarked;
