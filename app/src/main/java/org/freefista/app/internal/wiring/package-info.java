/** Guice's bindings, for the command line and for hosts. */
@NullMarked
package org.freefista.app.internal.wiring;

import org.jspecify.annotations.NullMarked;
