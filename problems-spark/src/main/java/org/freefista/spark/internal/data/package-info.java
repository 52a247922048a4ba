/** Rows cached in blocks on the executors, and the one kind of job that works on them. Not API. */
@NullMarked
package org.freefista.spark.internal.data;

import org.jspecify.annotations.NullMarked;
