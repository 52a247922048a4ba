/** The benchmarks: one class for each table, and one for each peer. */
@NullMarked
package org.freefista.benchmarks;

import org.jspecify.annotations.NullMarked;
