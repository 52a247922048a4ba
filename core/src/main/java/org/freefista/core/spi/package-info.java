/** The providers that a jar lists under {@code META-INF/services}, and their discovery. */
@NullMarked
package org.freefista.core.spi;

import org.jspecify.annotations.NullMarked;
