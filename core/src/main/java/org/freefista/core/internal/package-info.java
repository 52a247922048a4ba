/**
 * Shared between the modules of Free-FISTA alone. Nothing here is API: it may change in any
 * release.
 */
@NullMarked
package org.freefista.core.internal;

import org.jspecify.annotations.NullMarked;
