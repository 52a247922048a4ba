/** The commands, and the way from words on a command line to an exit code. */
@NullMarked
package org.freefista.app.internal.cli;

import org.jspecify.annotations.NullMarked;
