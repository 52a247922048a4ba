/** What to fit, how to validate it, and what came of it. All are immutable and thread-safe. */
@NullMarked
package org.freefista.regression.fit;

import org.jspecify.annotations.NullMarked;
