/** The command line, its Guice wiring and its reports. */
@NullMarked
package org.freefista.app;

import org.jspecify.annotations.NullMarked;
