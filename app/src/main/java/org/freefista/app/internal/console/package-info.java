/** Standard output and error: results, progress, warnings and Ctrl-C. */
@NullMarked
package org.freefista.app.internal.console;

import org.jspecify.annotations.NullMarked;
