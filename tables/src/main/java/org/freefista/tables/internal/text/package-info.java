/** The second stage: bytes to characters and lines. */
@NullMarked
package org.freefista.tables.internal.text;

import org.jspecify.annotations.NullMarked;
