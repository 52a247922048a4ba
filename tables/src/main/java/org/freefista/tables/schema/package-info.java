/** What was learnt of a file, as plain values that can be saved or sent to another JVM. */
@NullMarked
package org.freefista.tables.schema;

import org.jspecify.annotations.NullMarked;
