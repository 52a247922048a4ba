/** What makes a JVM of the command line start quickly. */
@NullMarked
package org.freefista.app.internal.start;

import org.jspecify.annotations.NullMarked;
