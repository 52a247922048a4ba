/** Rows cached on the executors, and the jobs that run on them. Not API. */
@NullMarked
package org.freefista.spark.internal.data;

import org.jspecify.annotations.NullMarked;
