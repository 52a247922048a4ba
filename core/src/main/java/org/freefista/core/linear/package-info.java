/** Problems of the form loss(Ax) + penalty, and the losses and operators to compose them from. */
@NullMarked
package org.freefista.core.linear;

import org.jspecify.annotations.NullMarked;
