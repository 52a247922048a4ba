/** A problem, a command and an experiment with known answers, and a way to run commands. */
@NullMarked
package org.freefista.app.testing;

import org.jspecify.annotations.NullMarked;
