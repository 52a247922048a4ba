/** Regression as stages of a Spark ML pipeline, and for spark-submit. */
@NullMarked
package org.freefista.spark;

import org.jspecify.annotations.NullMarked;
