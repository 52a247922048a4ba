/** The contract tests that the tests of every problem and strategy inherit. */
@NullMarked
package org.freefista.core.testing;

import org.jspecify.annotations.NullMarked;
