/** The engine's back end on Spark: its sums, its columns and its solves. Not API. */
@NullMarked
package org.freefista.spark.internal.fit;

import org.jspecify.annotations.NullMarked;
