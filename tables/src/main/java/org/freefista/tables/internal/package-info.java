/** What every stage shares: the limits, and the wording of messages. */
@NullMarked
package org.freefista.tables.internal;

import org.jspecify.annotations.NullMarked;
