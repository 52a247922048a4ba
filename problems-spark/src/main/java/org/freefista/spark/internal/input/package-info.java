/** DataFrames and files, turned into the engine's rows. Not API. */
@NullMarked
package org.freefista.spark.internal.input;

import org.jspecify.annotations.NullMarked;
