/** The first stage: a file to its unpacked bytes. */
@NullMarked
package org.freefista.tables.internal.bytes;

import org.jspecify.annotations.NullMarked;
