/** Typed options: one declaration drives parsing, validation, help and the recorded settings. */
@NullMarked
package org.freefista.core.option;

import org.jspecify.annotations.NullMarked;
