/** Work space for the parts of a problem. Not API. */
@NullMarked
package org.freefista.core.kernel.internal;

import org.jspecify.annotations.NullMarked;
